# Figure A1 of Akita (2020): a diploid Wright-Fisher population, with as many adults sampled as offspring.
version: 1
name: akita-figure-a1
seed: 2020
replicates: 20000
scenarios:
  - name: N 2000, n 50
    population: {model: two-sex, size: 2000}
    sample: {offspring: 50, adults: 50}
  - name: N 2000, n 100
    population: {model: two-sex, size: 2000}
    sample: {offspring: 100, adults: 100}
  - name: N 2000, n 150
    population: {model: two-sex, size: 2000}
    sample: {offspring: 150, adults: 150}
  - name: N 2000, n 200
    population: {model: two-sex, size: 2000}
    sample: {offspring: 200, adults: 200}
  - name: N 20000, n 200
    population: {model: two-sex, size: 20000}
    sample: {offspring: 200, adults: 200}
  - name: N 20000, n 500
    population: {model: two-sex, size: 20000}
    sample: {offspring: 500, adults: 500}
  - name: N 20000, n 1000
    population: {model: two-sex, size: 20000}
    sample: {offspring: 1000, adults: 1000}
estimators: [ratio-wang]
