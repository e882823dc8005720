# language: de
Funktionalität: AVV Baulärm – Entwurf der Nebenbestimmungen

  Regel: Der Entwurf hält fest, worauf die Prognose beruht

    Szenario: Zahl, Bauphasen, Schirm, Standort und Spitzen
      Angenommen eine Prüfung nach "AVV Baulärm"
      Und ein Immissionsort im Gebiet "GI"
      Und er liegt bei 100 m Ost und 0 m Nord in 2 m Höhe
      Und eine Bauphase "Abbruch"
      Und eine Bauphase "Aushub"
      Und eine Maschine "Bagger" mit einer Schallleistung von 100 dB(A)
      Und von ihr gibt es 3 Stück
      Und sie läuft in der Bauphase "Abbruch"
      Und sie läuft in der Bauphase "Aushub"
      Und sie arbeitet nachts 1 Stunde
      Und sie hat eine höchste Schallleistung von 110 dB(A)
      Und sie hat einen Impulszuschlag von 4 dB
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Und sie steht frei
      Und ein Schirm macht sie dort um 5 dB leiser
      Dann nennt der Entwurf der Nebenbestimmungen "„Abbruch“ und „Aushub“ dürfen sich an keinem Tag überschneiden"
      Und nennt der Entwurf der Nebenbestimmungen "nur in diesen Bauphasen eingesetzt werden: „Abbruch“ und „Aushub“"
      Und nennt der Entwurf der Nebenbestimmungen "„Bagger“ ist auf 3 am Tag begrenzt"
      Und nennt der Entwurf der Nebenbestimmungen "mindestens so weit mindern: 5 dB zu"
      Und nennt der Entwurf der Nebenbestimmungen "Arbeitsflächen des geprüften Lageplans"
      Und nennt der Entwurf der Nebenbestimmungen "Schallleistungspegel von 110 dB(A)"
      Und nennt der Entwurf der Nebenbestimmungen "für Impulshaltigkeit höchstens 4 dB"
      Und nennt der Entwurf der Nebenbestimmungen "freie Aufstellung"
