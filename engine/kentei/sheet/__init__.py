"""The calculation sheet: a run typeset as one HTML file, in MathML and SVG."""
