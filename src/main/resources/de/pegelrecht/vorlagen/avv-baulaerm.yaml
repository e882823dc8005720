## Vorlage: Baustellen nach der AVV Baulärm. Prüfen mit: pegelrecht pruefen DATEI
## Ersetzen Sie alle Beispielwerte. Was leer bleibt, gilt als unbekannt, nie als null;
## „keine“ heißt, dass es ein Geräusch nicht gibt. Rücken Sie mit Leerzeichen ein.
## Zeilen mit einem einzelnen # sind weitere Angaben: Löschen Sie es samt dem Leerzeichen dahinter.
## Statt einer Liste dürfen Sie eine Tabelle nennen, etwa „immissionsorte: orte.csv“.
## Die Datei eines Messgeräts nennen Sie am Immissionsort: „messung: {datei: pegel.csv}“.
## Alle Angaben erklärt das Handbuch unter „Baustellen und Baumaschinen“.
format: 1
regelwerk: avv-baulaerm
titel:                        # freier Text
aktenzeichen:
stichtag:                     # das Recht dieses Tages, etwa 02.03.2026; leer: heute
anlass: genehmigung           # genehmigung oder ueberwachung

baustelle:
  gewerblich:                 # ja oder nein

immissionsorte:
  - id: IO 1                  # Name oder Anschrift
    gebiet: WR                # GI, GE, MU, MK, MD, MI, WA, WS, WR, kurgebiet, krankenhaus, aussenbereich …
    beurteilungspegel:
      tag:                    # der Baustelle, aus dem Gutachten
      nacht:
    spitzenpegel:
      nacht:                  # höchster Messwert
    nutzung:                  # tag, wenn der Ort nachts nicht genutzt wird
    bescheid:
      tag:                    # was ein Bescheid der Baustelle erlaubt
      nacht:

## Ohne Gutachten rechnet das Programm aus den Maschinen.
# quellen:
#   - id: Maschine 1          # Name der Maschine
#     lwa:                    # Schallleistung in dB(A); oder „messwerte“, „wirkpegel“, „emissionspegel“
#     abstand:                # zum Immissionsort, in Metern
#     tonzuschlag:            # in dB; 0, wenn keine Töne hörbar sind
#     betriebsdauer:
#       tag:                  # mit Einheit, etwa 4h; 0h, wenn sie nicht läuft
#       nacht:
