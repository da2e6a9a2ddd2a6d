source: >-
  А. В. Парчевский, Э. С. Бутов. Грузоподъемные машины. Теория и пример расчета (Ростов-на-Дону: РГУПС, 2014), §1.3
transcription: >-
  Model-transcribed from the guide. The first diameter of the drum in its example, at the groove bottom; not a stock part.
