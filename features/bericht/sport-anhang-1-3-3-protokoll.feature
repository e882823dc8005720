# language: de
Funktionalität: 18. BImSchV Anhang 1 Nr. 3.3 – Messprotokoll

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und ein Immissionsort im Gebiet "MI"
    Und eine Quelle "Training" mit 55 dB(A) am Immissionsort
    Und sie läuft werktags von 17:00 bis 19:00 Uhr

  Regel: Das Protokoll nennt Messorte, Nutzung, Umstände der Messung, Geräte und Messwerte

    Szenario: Bei einer Messung ist benannt, was der Fall liefert und was nicht
      Angenommen die Pegel stammen aus einer Messung
      Und der Fall nennt für den Bericht unter "wetter" den Text "trocken, schwacher Mitwind"
      Dann verlangt "18. BImSchV Anhang 1 Nr. 3.3" vom Bericht:
        | Nutzung           | unvollständig   |
        | Lageplan          | nicht angegeben |
        | Geräuschquellen   | vorhanden       |
        | Dauer der Messung | nicht angegeben |
        | Wetterlage        | vorhanden       |
        | Messgeräte        | nicht angegeben |
        | Fremdgeräusche    | nicht angegeben |
        | Einzeltöne        | nicht angegeben |
        | Messwerte         | nicht angegeben |

    Szenario: Für eine Prognose gilt das nicht
      Angenommen die Pegel stammen aus einer Prognose
      Dann verlangt "18. BImSchV Anhang 1 Nr. 3.3" nichts vom Bericht
