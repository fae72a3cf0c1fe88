format: jb-book
root: chapters/index
parts:
  - caption: The theory
    chapters:
      - file: chapters/real-joint
      - file: chapters/primer
      - file: chapters/01-introduction/index
      - file: chapters/02-codes/index
        sections:
          - glob: chapters/02-codes/[0-9]*
      - file: chapters/03-interior/index
        sections:
          - glob: chapters/03-interior/[0-9]*
      - file: chapters/04-exterior/index
        sections:
          - glob: chapters/04-exterior/[0-9]*
      - file: chapters/05-knee/index
        sections:
          - glob: chapters/05-knee/[0-9]*
      - file: chapters/06-hysteresis/index
        sections:
          - glob: chapters/06-hysteresis/[0-9]*
      - file: chapters/07-summary/index
        sections:
          - glob: chapters/07-summary/[0-9]*
      - file: chapters/08-earthquake/index
        sections:
          - glob: chapters/08-earthquake/[0-9]*
  - caption: The evidence
    chapters:
      - file: chapters/a1-tests/index
        sections:
          - glob: chapters/a1-tests/[0-9]*
      - file: chapters/a2-database/index
  - caption: Companion papers
    chapters:
      - file: chapters/companions/aspect-ratio
      - file: chapters/companions/steel-reinforced
      - file: chapters/companions/hoops
  - caption: Use it
    chapters:
      - file: chapters/calculator
      - file: chapters/teachers
      - file: chapters/manual/index
        sections:
          - file: chapters/manual/library
          - file: chapters/manual/columns
          - file: chapters/manual/commands
          - file: chapters/manual/record
          - file: chapters/manual/shake
          - file: chapters/manual/export
          - file: chapters/manual/book
          - file: chapters/manual/api
          - file: chapters/manual/limits
          - file: chapters/manual/speed
  - caption: Reference
    chapters:
      - file: chapters/gallery
      - file: chapters/notation
      - file: chapters/glossary
      - file: chapters/errata
      - file: chapters/bibliography
