source: >-
  Методичні рекомендації при виконанні курсового проекту (Дніпро: НТУ «ДП», 2018), appendix Г
transcription: >-
  Model-transcribed from the guide; not checked against a maker's catalog. The guide calls these sizes approximate, and
  its listed diameters can be below what its §4.1 requires.
