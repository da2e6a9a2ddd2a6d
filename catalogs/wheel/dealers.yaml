source: >-
  A dealer's table of crane wheels К1Р and К2Р
transcription: >-
  Model-transcribed from one second-hand source; not checked against the standard or a maker's catalog. It gives no masses
  or load ratings.
