"""The three lectures as reveal.js slides: what a slide is, a file for each lecture, and the pages that they make."""
