"""A link as the first release wrote it. It is in readers' hands: never edit it."""

FORMAT_1 = "#jl=1:front.idea:eyJjb2x1bW5fc3RlZWwiOjkwMC4wLCJzcGVjaW1lbiI6IkIwNCJ9:a741aa61"
FORMAT_1_VALUES = {"column_steel": 900.0, "specimen": "B04"}
