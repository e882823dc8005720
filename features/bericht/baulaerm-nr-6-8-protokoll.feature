# language: de
Funktionalität: AVV Baulärm Nr. 6.8 und Anhang 4 – Messprotokoll

  Grundlage:
    Angenommen eine Prüfung nach "AVV Baulärm"
    Und ein Immissionsort im Gebiet "MI"
    Und eine Maschine "Bagger" mit einem Wirkpegel von 60 dB(A)
    Und sie arbeitet tags 8 Stunden

  Regel: Das Protokoll nennt Baustelle, Maschinen, Umstände der Messung, Gerät, Messwerte und Ergebnis

    Szenario: Bei einer Messung ist benannt, was der Fall liefert und was nicht
      Angenommen die Pegel stammen aus einer Messung
      Und der Fall nennt für den Bericht unter "wetter" den Text "trocken, schwacher Mitwind"
      Dann verlangt "AVV Baulärm Nr. 6.8 und Anhang 4" vom Bericht:
        | Art der Baustelle           | nicht angegeben |
        | Lageplan                    | nicht angegeben |
        | Betriebsdauer der Maschinen | vorhanden       |
        | Dauer der Messung           | nicht angegeben |
        | Witterung                   | vorhanden       |
        | Messgerät                   | nicht angegeben |
        | Fremdgeräusche              | nicht angegeben |
        | Merkmale                    | nicht angegeben |
        | Alle Messwerte              | nicht angegeben |
        | Beurteilungspegel           | vorhanden       |

    Szenario: Für eine Prognose gilt das nicht
      Angenommen die Pegel stammen aus einer Prognose
      Dann verlangt "AVV Baulärm Nr. 6.8 und Anhang 4" nichts vom Bericht
