title: How beam-column joints fail
author: The jointlib contributors
copyright: ""
only_build_toc_files: true

execute:
  execute_notebooks: inline  # so that {eval} can put computed numbers in the prose
  run_in_temp: true
  timeout: 300
  stderr_output: remove-warn

parse:
  myst_enable_extensions: [amsmath, attrs_inline, colon_fence, deflist, dollarmath]

html:
  use_multitoc_numbering: false
  extra_footer: >-
    <p>This book is an independent explanation. The authors of the thesis and papers that it draws on have not
    reviewed it. It is for study and comparison, not a substitute for design to a code.</p>

latex:
  use_jupyterbook_latex: false

sphinx:
  recursive_update: true
  config:
    # Jupyter Book's own list, less Thebe and the comment services, which call other hosts.
    extensions:
      - myst_nb
      - sphinx.ext.autodoc
      - sphinx_book_theme
      - sphinx_copybutton
      - sphinx_design
      - sphinx_external_toc
      - sphinxcontrib.bibtex
      - jointlib.book.extension
    language: en
    include_patterns: ["chapters/**"]
    numfig: false
    myst_heading_anchors: 3
    nb_eval_name_regex: ".+"
    nb_execution_show_tb: true
    nb_merge_streams: true
    autodoc_member_order: bysource
    autodoc_default_options: {members: true, undoc-members: true}
    python_use_unqualified_type_names: true
    maximum_signature_line_length: 100
    bibtex_bibfiles: [references.bib]
    bibtex_reference_style: author_year
    bibtex_default_style: plain
    html_context: {default_mode: auto}
    html_show_copyright: false
    html_theme_options:
      navbar_persistent: []
      use_fullscreen_button: false
      footer_content_items: [extra-footer.html]
      pygments_light_style: a11y-high-contrast-light
      pygments_dark_style: a11y-high-contrast-dark
