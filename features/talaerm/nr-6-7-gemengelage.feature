# language: de
Funktionalität: TA Lärm Nr. 6.7 – Gemengelagen

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WR"

  Regel: Abs. 1 Satz 1 – Der Zwischenwert ersetzt den Richtwert in jeder Prüfung

    Szenariogrundriss: Einhaltung und Irrelevanz zählen vom Zwischenwert von 42 dB(A) (<Anlage> dB(A))
      Angenommen ein Zwischenwert von 42 dB(A) nachts
      Und ein Beurteilungspegel von <Anlage> dB(A) nachts
      Und eine Vorbelastung von <Vorbelastung> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es einen Hinweis mit "Stand der Lärmminderungstechnik"

      Beispiele:
        | Anlage | Vorbelastung | Ergebnis      |
        | 42     | 10           | erfüllt       |
        | 43     | 10           | nicht erfüllt |
        | 36     | 50           | erfüllt       |
        | 37     | 50           | nicht erfüllt |

    Szenario: Auch die Spitzen zählen vom Zwischenwert, aber nur zu seiner Zeit
      Angenommen ein Zwischenwert von 42 dB(A) nachts
      Und ein Beurteilungspegel von 30 dB(A) tags
      Und ein Spitzenpegel von 62 dB(A) nachts
      Dann beträgt der Richtwert für die Spitze nachts 62 dB(A)
      Und beträgt der Richtwert tags 50 dB(A)

    Szenario: Der Ruhezeitenzuschlag folgt weiter dem Gebiet
      Angenommen ein Zwischenwert von 60 dB(A) tags
      Und eine Quelle "Lüfter" mit 50 dB(A) am Immissionsort
      Und sie läuft werktags von 6 bis 22 Uhr
      Dann beträgt der Pegel tags 51,93 dB(A)
      Und gibt es eine Annahme mit "Ruhezeitenzuschlag gilt weiter"

    Szenariogrundriss: Ein Zwischenwert soll den Richtwert von 35 dB(A) nicht senken
      Angenommen ein Zwischenwert von <Zwischenwert> dB(A) nachts
      Dann gibt es <Hinweis> Hinweis mit "erlaubt nur eine Erhöhung"

      Beispiele:
        | Zwischenwert | Hinweis |
        | 35           | keinen  |
        | 34           | einen   |

    Szenario: Im Gebäude gibt es keinen Zwischenwert
      Angenommen er liegt im Gebäude
      Und ein Zwischenwert von 42 dB(A) nachts
      Und ein Beurteilungspegel von 26 dB(A) nachts
      Dann lautet das Ergebnis nachts "nicht erfüllt"
      Und gibt es einen Hinweis mit "Zwischenwert ist nicht angewandt"

    Szenariogrundriss: Mit einem Zwischenwert von <Zwischenwert> dB(A) wird so genau verglichen, wie er angegeben ist (<Anlage> dB(A))
      Angenommen keine Vorbelastung
      Und ein Zwischenwert von <Zwischenwert> dB(A) nachts
      Und ein Beurteilungspegel von <Anlage> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es <Annahme> Annahme mit "eine Nachkommastelle"

      Beispiele:
        | Zwischenwert | Anlage | Ergebnis      | Annahme |
        | 37,5         | 37,54  | erfüllt       | eine    |
        | 37,5         | 37,55  | nicht erfüllt | eine    |
        | 37           | 37,4   | erfüllt       | keine   |

  Regel: Abs. 1 Satz 2 – Was nur oberhalb des Mischgebietswerts von nachts 45 dB(A) besteht, entscheidet die Behörde

    Szenariogrundriss: Was auch mit 45 dB(A) bestünde, bleibt erfüllt (<Anlage> bei <Zwischenwert> dB(A))
      Angenommen ein Zwischenwert von <Zwischenwert> dB(A) nachts
      Und ein Beurteilungspegel von <Anlage> dB(A) nachts
      Und eine Vorbelastung von <Vorbelastung> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>"

      Beispiele:
        | Zwischenwert | Anlage | Vorbelastung | Ergebnis      |
        | 45           | 45     | 10           | erfüllt       |
        | 48           | 45     | 10           | erfüllt       |
        | 48           | 46     | 10           | Ermessen      |
        | 48           | 49     | 10           | nicht erfüllt |
        | 48           | 39     | 55           | erfüllt       |
        | 48           | 40     | 55           | Ermessen      |
        | 48           | 39     | 46           | erfüllt       |
        | 48           | 46     | 46           | Ermessen      |

    Szenariogrundriss: Für Spitzen beginnt das Ermessen über den 65 dB(A) des Mischgebiets (<Spitze> dB(A))
      Angenommen ein Zwischenwert von 48 dB(A) nachts
      Und ein Spitzenpegel von <Spitze> dB(A) nachts
      Dann lautet das Ergebnis für die Spitze nachts "<Ergebnis>"

      Beispiele:
        | Spitze | Ergebnis      |
        | 65     | erfüllt       |
        | 66     | Ermessen      |
        | 69     | nicht erfüllt |

    Szenario: Hat die Behörde den atypischen Fall begründet, gilt der hohe Zwischenwert
      Angenommen ein Zwischenwert von 48 dB(A) nachts
      Und die Behörde begründet den Zwischenwert mit "Werkssiedlung im Hüttengelände"
      Und ein Beurteilungspegel von 47 dB(A) nachts
      Und keine Vorbelastung
      Dann lautet das Ergebnis nachts "erfüllt"
      Und gibt es einen Hinweis mit "Werkssiedlung"

    Szenariogrundriss: Zu hoch ist nur ein Wert über dem des Mischgebiets und dem eigenen (<Gebiet>, tags <Wert> dB(A))
      Angenommen ein Immissionsort im Gebiet "<Gebiet>"
      Und ein Zwischenwert von <Wert> dB(A) tags
      Und die Behörde begründet den Zwischenwert mit "Werkssiedlung im Hüttengelände"
      Und ein Beurteilungspegel von 50 dB(A) tags
      Dann gibt es <Hinweis> Hinweis mit "die er nicht überschreiten soll"

      Beispiele:
        | Gebiet | Wert | Hinweis |
        | WA     | 60   | keinen  |
        | WA     | 61   | einen   |
        | MU     | 63   | keinen  |
        | MU     | 64   | einen   |

    Szenariogrundriss: Verdecken Fremdgeräusche die Anlage, kommt es auf den zu hohen Zwischenwert nicht an (<Fremd> dB(A))
      Angenommen keine Vorbelastung
      Und ein Zwischenwert von 48 dB(A) nachts
      Und eine Quelle "Lüfter" mit 47 dB(A) am Immissionsort
      Und sie hat weder Töne noch Impulse
      Und ständige Fremdgeräusche von <Fremd> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>"

      Beispiele:
        | Fremd | Ergebnis        |
        | 47    | Ermessen        |
        | 48    | bedingt erfüllt |

    Szenario: Ein zugelassenes seltenes Ereignis braucht den zu hohen Zwischenwert nicht
      Angenommen keine Vorbelastung
      Und ein Zwischenwert von 48 dB(A) nachts
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 47 dB(A) nachts
      Und das Ereignis findet an 2 Tagen im Jahr statt
      Und die Behörde hat das Ereignis zugelassen
      Dann lautet das Ergebnis für das seltene Ereignis nachts "bedingt erfüllt" nach "Nr. 7.2"
