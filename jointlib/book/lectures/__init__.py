"""The three lectures as reveal.js slides: what a slide is, a module for each lecture, and the pages that they make."""
