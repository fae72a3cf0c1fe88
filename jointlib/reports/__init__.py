"""What the commands write: tables of results, reports, scripts, figures, templates and problem sets."""
