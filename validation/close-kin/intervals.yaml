# The four kinds of interval, in varCKMR's design without growth.
version: 1
name: intervals
seed: 1
replicates: 200
scenarios:
  - name: varckmr
    population:
      model: age-structured
      founders: [7000, 2500, 500]
      burn-in: 30
      years: 20
      fecundity: [0.735758882, 2.943035529, 6.621829941]   # 2 g a^2 at ln g = -1
      max-fecundity-factor: 1.648721271                    # up to ln g = -0.5
      survival: [0.2, 0.1]
      max-survival: [0.2, 0.4]
      adjust: survival                                     # the first survival is solved for the growth
      shape: [0.1, 1]
      growth: 1
    sample: {sampling-years: 10, per-root-cohort: 2.5}
estimators:
  - {use: ckmr, name: sandwich}
  - {use: ckmr, intervals: wald, name: wald}
  - {use: ckmr, intervals: profile, name: profile}
  - {use: ckmr, intervals: posterior, draws: 1000, name: posterior}
