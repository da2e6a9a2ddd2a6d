source: >-
  Dealers' tables of crane rails A and КР
transcription: >-
  Model-transcribed from one second-hand source; not checked against the standard or a maker's catalog. Most crown radii
  are missing.
