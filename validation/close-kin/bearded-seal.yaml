# Bearded seals, after Taras, Conn and colleagues. The data are theirs (github.com/pconn/Bearded_CKMR, GPL-3) and are not
# in this project: put this file beside them.
version: 1
ages: 40
first-age: 0
samples:
  file: Samples.csv
  id-column: Our_sample
  year-column: YEAR
  age-column: AgeCombined
  sex-column: SexDArT
  # As recorded, both offspring of sampled parents were conceived after the parent's death. One more year mends each.
  corrected-ages: {EB15PH003: 2, EB19PH024: 6}
pairs:
  - {file: POP_matches.csv, kind: parent-offspring, by: row}
  - {file: MHS_matches.csv, kind: half-sib, by: row, min-score: 40}
  - {file: PHS_matches.csv, kind: half-sib, by: row, min-score: 40}
sampling: lethal
grandparents: true
detection: 0.9974                # 0.26% of true pairs score below 40
survival: {file: Survival_ests.csv, column: bearded}
mortality-scale: free            # the tabled rates grow, so mortality is raised until growth is 1
growth: 1
females:
  fecundity: {file: Reproduction_table.csv, column: bearded}
  variance: single-birth
males:
  fecundity: {file: Maturity.csv, column: Bearded.male}
  shape: Inf
  mating-lead: 1
