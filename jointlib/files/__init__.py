"""Files in and out: tables of joints and measured records as people save them, and reports."""
