# language: de
Funktionalität: Mindestabstand und höchste Schallleistung eines einzelnen Geräts
  Im Mischgebiet gelten tags 60 und nachts 45 dB(A); nach dem Runden besteht ein Pegel unter 45,5 dB(A). Von einem frei
  stehenden Gerät kommen in 10 m Abstand 28 dB weniger an, und je 6 dB mehr verlangen etwa den doppelten Abstand.

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist nicht genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "MI"
    Und eine Quelle "Kühler" mit einer Schallleistung von 80 dB(A)
    Und sie steht 10 m vom Immissionsort entfernt

  Regel: Die Grenzen folgen denselben Regeln wie die Prüfung

    Grundlage:
      Angenommen sie steht frei
      Und sie hat weder Töne noch Impulse

    Szenario: Allein darf das Gerät den Richtwert ausschöpfen
      Angenommen keine Vorbelastung
      Und ihre Schallleistung hat keine Spitzen
      Dann beträgt der Mindestabstand 21,2 m
      Und beträgt die höchste Schallleistung des Geräts tags 88 dB(A)
      Und beträgt die höchste Schallleistung des Geräts nachts 73 dB(A)
      Und nennen die Grenzen des Geräts nicht "Vorbehalt"

    Szenario: Ohne Nachtmodus gilt ein Wert
      Angenommen keine Vorbelastung
      Und ihre Schallleistung hat keine Spitzen
      Dann nennen die Grenzen des Geräts "Höchste Schallleistung: 73 dB(A) (im Fall 80)"
      Und nennen die Grenzen des Geräts "Nur mit einem Nachtmodus genügen tags 88 dB(A) und nachts 73 dB(A)."

    Szenario: Spitzen dürfen nachts 65 dB(A) erreichen und können entscheiden
      Angenommen keine Vorbelastung
      Und sie hat eine höchste Schallleistung von 106 dB(A)
      Dann beträgt der Mindestabstand 42,2 m
      Und beträgt die höchste Schallleistung des Geräts nachts 67 dB(A)
      Und nennen die Grenzen des Geräts "zu keiner Zeit über 93 dB(A)"

    Szenario: Eine unbekannte Vorbelastung könnte 6 dB weniger verlangen
      Angenommen ihre Schallleistung hat keine Spitzen
      Dann beträgt der Mindestabstand 21,2 m
      Und nennen die Grenzen des Geräts "Mit einer Vorbelastung in Höhe des Richtwerts gilt: mindestens 42,2 m Abstand oder höchstens 67 dB(A)."

  Regel: Was der Fall offenlässt, zählt im ungünstigen Wert zusammen

    Szenario: Töne, Impulse und eine Wand brächten 9 dB
      Angenommen keine Vorbelastung
      Und ihre Schallleistung hat keine Spitzen
      Dann beträgt die höchste Schallleistung des Geräts nachts 73 dB(A)
      Und nennen die Grenzen des Geräts "Mit 3 dB für Töne, 3 dB für Impulse und 3 dB für eine Wand gilt: mindestens 59,6 m Abstand oder höchstens 64 dB(A)."

    Szenario: Ist die Aufstellung ausdrücklich nicht bekannt, wären es mit einer Ecke 12 dB
      Angenommen keine Vorbelastung
      Und ihre Schallleistung hat keine Spitzen
      Und in der Falldatei steht "nicht_bekannt: {aufstellung: ja}"
      Dann nennen die Grenzen des Geräts "6 dB für eine Ecke gilt: mindestens 84,2 m Abstand oder höchstens 61 dB(A)."

  Regel: Neben Hindernissen sagt ein Abstand allein nichts

    Szenario: Es bleibt die Schallleistung
      Angenommen keine Vorbelastung
      Und sie steht frei
      Und eine 8 m hohe Wand entlang (-5; -20) (-5; 20)
      Dann beträgt die höchste Schallleistung des Geräts nachts 73 dB(A)
      Und nennen die Grenzen des Geräts nicht "Mindestabstand:"
