source: >-
  Deep groove ball bearings of the ISO series 60, 62 and 63, with one maker's ratings
transcription: >-
  Model-transcribed from one second-hand source; not checked against the standard or a maker's catalog. Other makers rate
  the same sizes differently.
