# language: de
Funktionalität: AVV Baulärm Nr. 5 – Stilllegung

  Grundlage:
    Angenommen eine Prüfung nach "AVV Baulärm"
    Und es geht um eine Überwachung
    Und ein Immissionsort im Gebiet "MI"

  Regel: Nr. 5.2.1 – Stillgelegt werden soll erst, wenn mildere Mittel nicht reichen

    Szenariogrundriss: Erst über dem Eingreifwert von 65 dB(A) geht es um die Stilllegung: <Pegel> dB(A)
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann gibt es <Hinweis> Hinweis mit "erst in Betracht"
      Angenommen mildere Mittel reichen nicht aus
      Dann gibt es <Hinweis> Hinweis mit "Stilllegung soll angeordnet werden"

      Beispiele:
        | Pegel | Hinweis |
        | 65    | keinen  |
        | 66    | einen   |

  Regel: Nr. 5.2.2 – Bei dringenden Arbeiten kann davon abgesehen werden

    Szenario: Ein Rohrbruch bleibt zu laut
      Angenommen ein Beurteilungspegel von 70 dB(A) tags
      Und die Arbeiten sind dringend erforderlich
      Dann lautet das Ergebnis tags "nicht erfüllt"
      Und gibt es einen Hinweis mit "kann abgesehen werden"
