exports_files(["duels.tsv"])
