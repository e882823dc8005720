# language: de
Funktionalität: Unvollständig beschriebene Quellen und angegebene Pegel

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "MI"
    Und keine Vorbelastung
    Und eine Quelle "Lüfter" mit 44 dB(A) am Immissionsort

  Regel: Annahmen stehen im Ergebnis

    Szenario: Betriebszeit und Zuschläge fehlen
      Dann beträgt der Pegel nachts 44 dB(A)
      Und gibt es eine Annahme mit "ununterbrochener Betrieb"
      Und gibt es eine Annahme mit "keine Zuschläge"

    Szenario: Beides ist angegeben
      Angenommen sie läuft ständig
      Und sie hat einen Tonzuschlag von 0 dB
      Und sie hat einen Impulszuschlag von 0 dB
      Dann gibt es keine Annahme mit "ununterbrochener Betrieb"
      Und gibt es keine Annahme mit "keine Zuschläge"

    Szenario: Ein gemessener Impulszuschlag verdrängt den angegebenen
      Angenommen sie hat einen Impulszuschlag von 6 dB
      Und sie hat einen Taktmaximal-Mittelungspegel von 45 dB(A)
      Dann beträgt der Pegel nachts 45 dB(A)
      Und gibt es einen Hinweis mit "angegebene Impulszuschlag von 6 dB"

    Szenario: Ein angegebener seltener Pegel ist der ganze Pegel
      Angenommen ein seltenes Ereignis mit einem Beurteilungspegel von 45 dB(A) nachts
      Dann beträgt der Pegel für das seltene Ereignis nachts 45 dB(A)
      Und gibt es eine Annahme mit "schließt den Regelbetrieb ein"

    Szenariogrundriss: Die Termine gehen den Wochentagen vor (<Tage>, der Termin ist ein Mittwoch)
      Angenommen sie gehört zu einem seltenen Ereignis
      Und sie läuft <Tage> von 8 bis 16 Uhr
      Und das Ereignis findet statt am "10.06.2026"
      Dann beträgt der Pegel für das seltene Ereignis tags 40,99 dB(A)
      Und gibt es <Annahme> Annahme mit "passen nicht zum"

      Beispiele:
        | Tage      | Annahme |
        | mittwochs | keine   |
        | montags   | eine    |

  Regel: Der berechnete Pegel entscheidet, der angegebene wird mit ihm verglichen

    Szenariogrundriss: Das Gutachten nennt einen anderen Pegel
      Angenommen ein Beurteilungspegel von <Angabe> dB(A) nachts
      Dann beträgt der Pegel nachts 44 dB(A)
      Und gibt es <Hinweis> Hinweis mit "klären Sie die Abweichung"
      Und gibt es einen Hinweis mit "Angegeben ist „keine“"

      Beispiele:
        | Angabe | Hinweis |
        | 43,6   | keinen  |
        | 43,5   | einen   |
        | 44,5   | einen   |

    Szenariogrundriss: Eine höhere Angabe lässt die Prüfung offen, wenn sie den Richtwert von 45 dB(A) überschreitet: <Angabe> dB(A)
      Angenommen ein Beurteilungspegel von <Angabe> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>"

      Beispiele:
        | Angabe | Ergebnis |
        | 40     | erfüllt  |
        | 45,4   | erfüllt  |
        | 45,5   | offen    |

    Szenario: Die Angabe für die Nacht wird nicht am lauteren Tag gemessen
      Angenommen eine Quelle "Presse" mit 58 dB(A) am Immissionsort
      Und sie läuft werktags von 8 bis 16 Uhr
      Und ein Beurteilungspegel von 50 dB(A) nachts
      Dann lautet das Ergebnis nachts "offen"
      Und lautet das Ergebnis tags "erfüllt"

    Szenario: Eine Prüfung, die ohnehin scheitert, braucht keine Rückfrage dazu
      Angenommen eine Quelle "Presse" mit 50 dB(A) am Immissionsort
      Und ein Beurteilungspegel von 60 dB(A) nachts
      Dann lautet das Ergebnis nachts "nicht erfüllt"
      Und gibt es keine Rückfrage mit "der angegebene oder der berechnete"

    Szenario: Ein angegebener Pegel geht nicht verloren, wenn zu der Zeit keine Quelle läuft
      Angenommen sie läuft werktags von 8 bis 16 Uhr
      Und ein Beurteilungspegel von 46 dB(A) nachts
      Dann lautet das Ergebnis nachts "nicht erfüllt"
      Und gibt es einen Hinweis mit "Geprüft ist der angegebene"

    Szenario: Termine ohne ein seltenes Ereignis
      Angenommen das Ereignis findet an 3 Tagen im Jahr statt
      Dann gibt es einen Hinweis mit "Termine seltener Ereignisse"

  Regel: Ein Hinweis erscheint nur dort, wo er zutrifft

    Szenariogrundriss: Ein gemessener Impulszuschlag verdrängt einen angegebenen von <Zuschlag> dB
      Angenommen sie hat einen Impulszuschlag von <Zuschlag> dB
      Und sie hat einen Taktmaximal-Mittelungspegel von 45 dB(A)
      Dann gibt es <Hinweis> Hinweis mit "angegebene Impulszuschlag"

      Beispiele:
        | Zuschlag | Hinweis |
        | 0        | keinen  |
        | 1        | einen   |

    Szenario: Tags ist kein Geräusch angegeben, und tags läuft auch keine Quelle
      Angenommen sie läuft täglich von 22 bis 6 Uhr
      Und ein Beurteilungspegel von 44 dB(A) nachts
      Dann gibt es keinen Hinweis mit "Angegeben ist „keine“"
      Und gibt es keinen Hinweis mit "Geprüft ist der angegebene"

    Szenario: Termine mit einem seltenen Ereignis
      Angenommen ein seltenes Ereignis mit einem Beurteilungspegel von 50 dB(A) nachts
      Und das Ereignis findet an 3 Tagen im Jahr statt
      Dann gibt es keinen Hinweis mit "Termine seltener Ereignisse"

    Szenario: Was nur tags fehlt, macht den Pegel der Nacht nicht zum Mindestwert
      Angenommen sie läuft täglich von 22 bis 6 Uhr
      Und sie hat einen Tonzuschlag von 3 dB
      Und eine Quelle "Säge"
      Und sie läuft werktags von 8 bis 16 Uhr
      Dann lautet das Ergebnis nachts "nicht erfüllt"
      Und gibt es keinen Hinweis mit "Mindestwert"

    Szenario: Tags ist kein Geräusch angegeben, obwohl die Quelle acht Stunden läuft
      Angenommen sie läuft täglich von 14 bis 6 Uhr
      Und ein Beurteilungspegel von 44 dB(A) nachts
      Dann gibt es einen Hinweis mit "aus den Quellen ergeben sich aber 41,0 dB(A)"
