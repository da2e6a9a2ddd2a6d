source: >-
  Bachelor thesis on a 20 t double-girder foundry crane. Central Ukrainian National Technical University, 2026
transcription: >-
  Model-transcribed from the thesis, with only the figures that it prints. These are not stock parts.
