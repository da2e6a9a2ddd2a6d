source: >-
  Методичні рекомендації при виконанні курсового проекту (Дніпро: НТУ «ДП», 2018), §4.2, after ГОСТ 22644-77
transcription: >-
  Model-transcribed from the guide; not checked against the standard or a maker's catalog. This is a series of diameters
  at the groove bottom (the outer diameter of a smooth drum), not a list of stock parts.
