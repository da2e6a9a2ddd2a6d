source: >-
  Bachelor thesis on a 20 t double-girder foundry crane. Central Ukrainian National Technical University, 2026
transcription: >-
  Model-transcribed from the thesis. This is the diameter that it adopts, not a stock part.
