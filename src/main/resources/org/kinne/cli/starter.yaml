# A kinne study: simulate populations whose Ne is known, estimate it, and compare.
#
# 1. Run it, and open results/{name}/report.html:
#      kinne run {file}
# 2. Change the populations below to resemble yours. These commands help:
#      kinne list
#      kinne list two-sex
#      kinne check {file}
# 3. Ask how many offspring you need for a coefficient of variation of 30%:
#      kinne design {file} --scenario like-mine --estimator ms-robust --cv 0.3
#
# For completion in an editor, give it the JSON Schema that 'kinne schema' prints.
version: 1
name: '{name}'
seed: 1              # the same seed gives the same numbers
replicates: 1000     # samples per cell; raise it, and a second run extends the first

scenarios:
  - name: like-mine
    population:
      model: two-sex
      size: 500            # breeding adults of both sexes
      shape: 1             # spread of fecundity: 0.1 is sweepstakes, 10 nearly even
      mating: random       # or monogamy, or few-mates
    sample:
      offspring: [50, 100, 200]    # a list where one value belongs is swept

  - name: sweepstakes      # what if a few parents leave most of the young?
    population: {model: two-sex, size: 500, shape: 0.1}
    sample: {offspring: [50, 100, 200]}

estimators:
  - ms-robust        # the recommended one, whose interval allows for uneven families
  - pairs            # COLONY's estimate
  - akita

# To make the run exit with code 3 when an estimator falls short:
# expectations:
#   - {measure: coverage, estimator: ms-robust, at-least: 0.9}
