# language: de
Funktionalität: DIN 45691 Abschnitt 4.3 – Teilflächen

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und ein Immissionsort im Gebiet "WA" bei (300; 50)

  Regel: Ein Baugebiet muss in der Regel gegliedert sein

    Szenariogrundriss: Zweifel an der Gliederung geben nur Hinweise (<Baugebiet>, <Kontingente> dB)
      Angenommen die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
      Und die Teilfläche "TF 2" mit dem Umriss (100; 0) (200; 0) (200; 100) (100; 100)
      Und der Plan setzt nachts als Emissionskontingent <Kontingente> dB fest
      Und der Plan setzt ein <Baugebiet> fest
      Und ein weiterer Teil des Baugebiets ist <Rest> von Kontingenten
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <einheitlich> Hinweis mit "4 CN 7.16"
      Und gibt es <GI> Hinweis mit "4 CN 5.19"
      Und gibt es <GE> Hinweis mit "4 CN 8.19"

      Beispiele:
        | Baugebiet       | Kontingente | Rest       | einheitlich | GI     | GE     |
        | Gewerbegebiet   | 45; 45      | nicht frei | einen       | keinen | einen  |
        | Gewerbegebiet   | 45; 46      | nicht frei | keinen      | keinen | einen  |
        | Gewerbegebiet   | 45; 45      | frei       | keinen      | keinen | keinen |
        | Industriegebiet | 45; 46      | nicht frei | keinen      | einen  | keinen |
        | Industriegebiet | 45; 46      | frei       | keinen      | keinen | keinen |
        | Sondergebiet    | 45; 45      | nicht frei | keinen      | keinen | keinen |

    Szenario: Ist die Art des Baugebiets nicht genannt, wird vorsorglich hingewiesen
      Angenommen die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
      Und der Plan setzt nachts als Emissionskontingent 45 dB fest
      Dann gibt es einen Hinweis mit "Falls der Plan ein Industriegebiet"
      Und gibt es einen Hinweis mit "4 CN 7.16"

  Regel: Jede Teilfläche ist eine Fläche in Metern und überlappt keine andere

    Szenariogrundriss: Ein fehlerhafter Umriss wird zurückgewiesen: <Fehler>
      Angenommen die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
      Und die Teilfläche "TF 2" mit dem Umriss <Umriss>
      Dann wird der Fall zurückgewiesen mit "<Meldung>"

      Beispiele:
        | Fehler           | Umriss                                                | Meldung                     |
        | Schleife         | (100; 0) (200; 100) (200; 0) (100; 100)               | sich selbst bei (150; 50)   |
        | Strecke          | (100; 0) (200; 0) (100; 0)                            | drei verschiedene Eckpunkte |
        | Linie            | (100; 0) (150; 0) (200; 0)                            | sich selbst                 |
        | Überlappung      | (99; 0) (200; 0) (200; 100) (99; 100)                 | überlappen sich auf 100 m²  |
        | Fläche in Fläche | (10; 10) (20; 10) (20; 20)                            | überlappen sich auf 50 m²   |
        | Grad             | (8,68; 50,11) (8,69; 50,11) (8,69; 50,12)             | Breitengraden               |
        | anderes System   | (477000; 5550000) (477100; 5550000) (477100; 5550100) | demselben System            |

    Szenario: Gerundete Eckpunkte an einer gemeinsamen Grenze sind keine Überlappung
      Angenommen die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
      Und die Teilfläche "TF 2" mit dem Umriss (99,99; 0) (200; 0) (200; 100) (100; 100)
      Und der Plan setzt nachts als Emissionskontingent 50; 50 dB fest
      Dann beträgt der Pegel für den Planwert nachts 37,08 dB(A)

    Szenario: Ein Loch liegt in seiner Fläche
      Angenommen die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
      Und sie hat das Loch (120; 20) (180; 20) (180; 80)
      Dann wird der Fall zurückgewiesen mit "liegt nicht in der Fläche"

    Szenario: Ein Loch zerteilt seine Fläche nicht
      Angenommen die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
      Und sie hat das Loch (50; 0) (60; 50) (50; 100) (40; 50)
      Dann wird der Fall zurückgewiesen mit "zerteilt die Fläche"
