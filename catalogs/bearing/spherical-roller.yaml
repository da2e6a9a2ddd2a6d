source: >-
  Spherical roller bearings of the ISO series 222 and 223, with one maker's ratings
transcription: >-
  Model-transcribed from one second-hand source; not checked against the standard or a maker's catalog. Other makers rate
  the same sizes differently.
