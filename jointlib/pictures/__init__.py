"""Charts and joint drawings as data, and their SVG."""
