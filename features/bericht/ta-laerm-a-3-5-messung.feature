# language: de
Funktionalität: TA Lärm Anhang A.3.5 – Messbericht

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und ein Immissionsort im Gebiet "MI"
    Und keine Vorbelastung
    Und ein Beurteilungspegel von 50 dB(A) tags
    Und ein Beurteilungspegel von 35 dB(A) nachts
    Und ein Spitzenpegel von 70 dB(A) tags

  Regel: Der Messbericht nennt Beteiligte, Umstände der Messung, Geräte und Pegel

    Szenario: Bei einer Messung ist benannt, was der Fall liefert und was nicht
      Angenommen die Pegel stammen aus einer Messung
      Und der Fall nennt für den Bericht unter "wetter" den Text "trocken, schwacher Mitwind"
      Dann verlangt "TA Lärm Anhang A.3.5" vom Bericht:
        | Bezeichnung der Anlage | nicht angegeben |
        | Antragsteller          | nicht angegeben |
        | Auftraggeber           | nicht angegeben |
        | verantwortliche Person | nicht angegeben |
        | Aufgabenstellung       | nicht angegeben |
        | Verfahren              | nicht angegeben |
        | Betriebsweise          | nicht angegeben |
        | Lageplan               | nicht angegeben |
        | Zeit der Messungen     | nicht angegeben |
        | Schallausbreitung      | vorhanden       |
        | Messgeräte             | nicht angegeben |
        | Fremdgeräusche         | nicht angegeben |
        | Beurteilungspegel      | vorhanden       |
        | Maximalpegel           | vorhanden       |
        | Qualität               | nicht angegeben |
        | Ersatzmessungen        | nicht angegeben |

    Szenario: Für eine Prognose gilt das nicht
      Angenommen die Pegel stammen aus einer Prognose
      Dann verlangt "TA Lärm Anhang A.3.5" nichts vom Bericht
