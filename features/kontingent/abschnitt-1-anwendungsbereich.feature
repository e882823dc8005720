# language: de
Funktionalität: DIN 45691 Abschnitt 1 – Anwendungsbereich

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
    Und der Plan setzt nachts als Emissionskontingent 58 dB fest
    Und ein Immissionsort im Gebiet "WA" bei (300; 50)

  Regel: Ohne Vorhaben wird der Plan geprüft, mit Vorhaben nur dieses

    Szenario: Ohne Vorhaben werden die Kontingente am Planwert gemessen
      Dann lautet das Ergebnis für den Planwert nachts "erfüllt"
      Und gibt es für das Kontingent nachts keine Prüfung
      Und gibt es keinen Hinweis mit "nur der Plan"
      Angenommen ein Beurteilungspegel von 70 dB(A) nachts
      Dann gibt es einen Hinweis mit "nur der Plan"

    Szenario: Ein Vorhaben wird an seinem Kontingent gemessen, gleich wie hoch die Vorbelastung ist
      Angenommen das Vorhaben belegt die Teilfläche "TF 1"
      Und ein Beurteilungspegel von 39 dB(A) nachts
      Dann gibt es für den Planwert nachts keine Prüfung
      Und gibt es keinen Hinweis mit "wirken sich auf das Kontingent"
      Angenommen eine Vorbelastung von 45 dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "erfüllt"
      Und gibt es einen Hinweis mit "wirken sich auf das Kontingent"

    Szenario: Der Gesamt-Immissionswert der Gemeinde begrenzt den Plan, nicht das einzelne Vorhaben
      Angenommen das Vorhaben belegt die Teilfläche "TF 1"
      Und ein Beurteilungspegel von 39 dB(A) nachts
      Und ein Gesamt-Immissionswert von 35 dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "erfüllt"
      Und gibt es einen Hinweis mit "wirken sich auf das Kontingent"

  Regel: Es gilt die Ausgabe vom Dezember 2006

    Szenariogrundriss: Auf einen früheren Stichtag wird hingewiesen (<Tag>)
      Angenommen der Stichtag ist der <Tag>
      Dann gibt es <Hinweis> Hinweis mit "noch nicht gab"

      Beispiele:
        | Tag        | Hinweis |
        | 30.11.2006 | einen   |
        | 01.12.2006 | keinen  |
