# The same lake, fished on several occasions.
version: 1
name: occasions
seed: 1
replicates: 10000
scenarios:
  - name: lake
    population: {model: mark-recapture, size: 4500}
    sample: {marked: 100, caught: 100, occasions: [4, 10, 30]}
estimators:
  - schnabel
  - {use: schnabel, chapman: true, name: schnabel-chapman}
  - schumacher-eschmeyer
  - likelihood
