"""The leaflet: joint hoops for a target drift."""
