# Indonesian for the sentences that the checker itself words, by their English. Rule packs hold their own.
# The terms are those of SNI 1726, 2847 and 1729. Keep each {name} as it is.

"#{user} refers to #{missing}, which is not in the file, line {line}":
  "#{user} merujuk ke #{missing} yang tidak ada dalam berkas, baris {line}"
"'{operation}' has no result for {values}": "'{operation}' tidak memberi hasil untuk {values}"
({excess} over): (lebih {excess})
", until {date}": ", berlaku hingga {date}"
3D view: Tampilan 3D
"`ifcquake explain result.json {rule}` shows the calculation.":
  "`ifcquake explain result.json {rule}` menampilkan perhitungannya."
"A door is lost in: {bays}.": "Ada pintu yang tertutup pada: {bays}."
a flat slab's bars and its strength in punching are not known: tulangan dan kuat geser pons pelat datar tidak diketahui
A fresh check of the files does not pass.: Pemeriksaan ulang atas berkasnya tidak memenuhi.
A jacketed member counts as one section of the old material; its bond and its new bars must be designed.:
  Komponen berjaket dihitung sebagai satu penampang dari material lama; lekatan dan tulangan barunya masih harus didesain.
A material's name gives {named} and its properties {stated}; the lower is used.:
  Nama suatu material menyatakan {named}, sedangkan propertinya {stated}; dipakai nilai yang lebih rendah.
A new element does not join the structure as it should.:
  Ada elemen baru yang tidak tersambung ke struktur sebagaimana mestinya.
A percentage here is how much of its limit a finding uses. † It rests on a recalled provision.:
  Persentase di sini adalah rasio suatu temuan terhadap batasnya. † Dasarnya adalah ketentuan yang dikutip dari ingatan.
A selector of the project file cannot be kept off the new elements.:
  Ada selektor dalam berkas proyek yang tidak dapat dicegah agar tidak memilih elemen baru.
"A usage is not a verdict: where a grade or the bars are assumed, its rule is not checked. members.csv lists every member.":
  "Rasio bukanlah kesimpulan: bila mutu atau tulangan diasumsikan, aturannya berstatus belum diperiksa. Semua komponen tercantum dalam members.csv."
A viewpoint names no file.: Ada sudut pandang yang tidak menyebut berkasnya.
A whole floor above the base is held still by {supports}.:
  Satu lantai di atas dasar tertahan seluruhnya oleh {supports}.
about {cost}: sekitar {cost}
Acceleration (g): Percepatan (g)
Added: Ditambahkan
"Added dead load, mean: {load} kN/m²": "Beban mati tambahan rata-rata: {load} kN/m²"
Added forces on existing columns: Tambahan gaya pada kolom eksisting
Added forces on foundations: Tambahan gaya pada fondasi
After: Sesudah
Age (days): Umur (hari)
Aim: Sasaran
All: Semua
All supports lie on one line, so this is not a whole building.:
  Semua tumpuan terletak pada satu garis, sehingga ini bukan gedung yang utuh.
All topics: Semua topik
All {number} places, with their calculations: Semua {number} lokasi, beserta perhitungannya
Along: Arah
Along {axis} the roof's peaks have an envelope of {most} and a mean of {mean}.:
  Pada arah {axis}, perpindahan puncak atap paling besar {most} dengan rata-rata {mean}.
Already in the baseline: Sudah ada dalam hasil acuan
always: selalu
an override says so: ditetapkan melalui overrides
Analysed: Dianalisis
Analysing: Menganalisis
and: dan
and {number} more: dan {number} lainnya
and {places}: dan {places}
Applies when: Berlaku bila
Assigned to: Penanggung jawab
Assumed: Asumsi
Assumptions: Asumsi
At: Pada
ATC-40's level is by drift, and FEMA 356's by hinges. Both points must meet both limits.:
  Tingkat kinerja ATC-40 ditentukan dari simpangan, dan FEMA 356 dari sendi plastis. Kedua titik harus memenuhi kedua batas.
Audit of {name}: Audit {name}
Axial (kN): Aksial (kN)
axial force: gaya aksial
Base shear: Gaya geser dasar
base shear: gaya geser dasar
Base shear (kN): Gaya geser dasar (kN)
Beam: Balok
beam: balok
beam in bending: lentur balok
beams: balok
beams on {line}: balok pada as {line}
beams {factor:g}: balok {factor:g}
Bearing {family} has E = {span} (materials.{key}).: Elemen pemikul dari {family} memakai E = {span} (materials.{key}).
because {reason}: karena {reason}
Before: Sebelum
beyond CP: melampaui CP
Bilinear fit, yielding at {moment}: Idealisasi bilinier, leleh pada {moment}
Blocking findings: Temuan penghalang
Brace: Bresing
brace: bresing
braces: bresing
Broken viewpoints: Sudut pandang yang rusak
Building: Gedung
building.R is lowered to {R}, the most that the new system allows.:
  building.R diturunkan menjadi {R}, nilai terbesar yang diizinkan untuk sistem baru.
built-in item: butir bawaan
By status: Menurut status
Calculation: Perhitungan
Capacity: Kapasitas
"Capacity and reduced demand (elastic dashed): {push}":
  "Kapasitas dan tuntutan tereduksi (garis putus-putus: elastis): {push}"
Capacity curves, direction {axis}: Kurva kapasitas, arah {axis}
Carried by nothing: Tidak memiliki tumpuan
Centre of mass: Pusat massa
Centre of rigidity: Pusat kekakuan
Centres of mass (red) and of rigidity (blue): Pusat massa (merah) dan pusat kekakuan (biru)
Changed: Diubah
Changed by your packs: Diubah oleh paket aturan Anda
Check again: Periksa ulang
"Checked against {code}: {topics}.": "Diperiksa menurut {code}: {topics}."
Checked only if: Diperiksa hanya bila
Checking a layout by the full rules: Memeriksa tata letak dengan aturan lengkap
Checking models: Memeriksa model
Choose a value to see how it was worked out.: Pilih suatu nilai untuk melihat perhitungannya.
Clause: Pasal
Closed while the rule still fails: Ditutup padahal aturannya belum terpenuhi
"Closed: checked in {model}.": "Ditutup: sudah diperiksa dalam {model}."
Column: Kolom
column: kolom
column in bending: lentur kolom
columns: kolom
"Columns copied as notes, and not used: {names}.": "Kolom yang disalin sebagai catatan dan tidak dipakai: {names}."
columns on {line}: kolom pada as {line}
columns {factor:g}: kolom {factor:g}
Comments: Komentar
Compared with {models}. This is no verdict on the building.:
  Dibandingkan dengan {models}. Ini bukan kesimpulan atas gedungnya.
Comparison: Perbandingan
Compression (kN): Tekan (kN)
Concrete: Beton
concrete: beton
Concrete roofs carry a superimposed dead load of {load}.: Atap beton memikul beban mati tambahan {load}.
Concrete slabs are rigid diaphragms (modelling.diaphragms).: Pelat beton dianggap diafragma kaku (modelling.diaphragms).
Concrete walls: Dinding beton
Concrete weighs {concrete} and steel {steel}; overlaps count once.:
  Berat isi beton {concrete} dan baja {steel}; bagian yang tumpang tindih dihitung sekali.
Concrete {concrete} m3, structural steel {steel} kg: Beton {concrete} m3, baja struktural {steel} kg
Confirm the assumption in the project file, or stiffen the structure until it holds either way.:
  Tegaskan asumsi itu dalam berkas proyek, atau perkaku struktur sampai memenuhi pada kedua kondisi.
Confirm what the pass rests on: Pastikan asumsi yang mendasari hasil ini
confirmed in one source only: dikonfirmasi dari satu sumber saja
"Contents of up to {weight}, if they are water, are not weighed: {elements}.":
  "Isinya, yang sampai {weight} bila berupa air, belum dihitung beratnya: {elements}."
Could not be checked: Tidak dapat diperiksa
"Cracked stiffness, as a share of gross: {factors} (stiffness).":
  "Kekakuan penampang retak terhadap penampang bruto: {factors} (stiffness)."
Curvature (1/m): Kurvatur (1/m)
Damped: Diserap redaman
Deck: Dek
deck: dek
default; set {key}: nilai bawaan; atur {key}
Design drift (mm): Simpangan desain (mm)
Design spectrum: Spektrum desain
Difference: Selisih
Differences are in per cent from {label}.: Selisih dinyatakan dalam persen terhadap {label}.
Direction {axis}: Arah {axis}
direction {axis}: arah {axis}
Does not apply: Tidak berlaku
Drag to turn. Scroll to zoom, after a click.: Seret untuk memutar. Klik, lalu gulir untuk memperbesar.
Drawing snapshots: Menggambar cuplikan
Drawing the proposals: Menggambar usulan
Drift: Simpangan
drift: simpangan
Drift (%): Rasio simpangan (%)
Drift ({unit}): Simpangan ({unit})
Drift over its limit, {axis}: Rasio simpangan terhadap batas, {axis}
Drift over limit: Simpangan terhadap batas
drift x, y: simpangan x, y
Due: Tenggat
Duplicates: Duplikat
Each cell has the worst run's level, and the roof's displacement. ! fails; ? is not checked.:
  Tiap sel memuat tingkat kinerja terburuk dan perpindahan atap. ! tidak memenuhi; ? belum diperiksa.
Each plan shows a floor and what stands under it. Its x is turned {angle}° from the model's X.:
  Tiap denah menunjukkan satu lantai dan elemen di bawahnya. Sumbu x-nya diputar {angle}° dari sumbu X model.
Each rule is shown with its worst finding. A recalled provision was written from memory and not confirmed against the text of the code.:
  Tiap aturan ditampilkan dengan temuan terburuknya. Ketentuan yang dikutip dari ingatan belum dicocokkan dengan naskah standarnya.
east: timur
eccentricity: eksentrisitas
Eccentricity (m): Eksentrisitas (m)
Eccentricity and drift: Eksentrisitas dan simpangan
Element: Elemen
element: elemen
Elements: Elemen
"Elements ({number}): {guids}": "Elemen ({number}): {guids}"
Elements and their roles: Elemen dan perannya
"Elements at fault before: {number}.": "Elemen yang bermasalah sebelumnya: {number}."
"Elements read: {number}.": "Elemen yang dibaca: {number}."
"Elements that are not in the model: {missing} of {total}, such as {examples}.":
  "Elemen yang tidak ada dalam model: {missing} dari {total}, misalnya {examples}."
"Elements that have no hinge, because {reason}: {number}.": "Elemen tanpa sendi plastis karena {reason}: {number}."
Elements that no longer exist: Elemen yang sudah tidak ada
"Elements: {number}": "Elemen: {number}"
Energy error: Galat energi
Energy, balanced to {error}: Energi, seimbang dengan galat {error}
Envelope: Selubung
Equivalent static: Statik ekuivalen
ERROR: GALAT
Every required rule that applies was checked and holds.: Semua aturan wajib yang berlaku telah diperiksa dan terpenuhi.
"Existing walls must come down, or be cut and made good, in: {bays}.":
  "Dinding eksisting harus dibongkar, atau dibobok lalu dirapikan, pada: {bays}."
FAIL: TIDAK MEMENUHI
Fail: Tidak memenuhi
fail: tidak memenuhi
Fails: Tidak memenuhi
fails: tidak memenuhi
failure: pelanggaran
Failures with no topic: Pelanggaran tanpa topik
Fibre section: Penampang serat
Figure or rule: Besaran atau aturan
Figures: Besaran
Finding the models: Mencari model
Findings that changed: Temuan yang berubah
finish: lapisan penutup
First modes: Ragam-ragam awal
flat slabs {factor:g}: pelat datar {factor:g}
Floor: Lantai
Floor area that no space names is {use}, with a live load of {load}.:
  Luas lantai tanpa nama ruang dianggap berfungsi '{use}', dengan beban hidup {load}.
Floor plans: Denah lantai
Floors carry a superimposed dead load of {load}.: Lantai memikul beban mati tambahan {load}.
Floors carry partitions of {load}.: Lantai memikul beban partisi {load}.
For example: Contoh
Force (kN): Gaya (kN)
Forces are divided by the scenario's factor on strength.: Gaya dalam dibagi dengan faktor kekuatan skenario.
Foundation: Fondasi
foundation: fondasi
"Framed but without a slab, and so taken as a void with no weight: {areas}.":
  "Berangka tetapi tanpa pelat, sehingga dianggap void tanpa berat: {areas}."
"Free to move without resistance: {elements}.": "Dapat bergerak bebas tanpa tahanan: {elements}."
glass: kaca
Governing rule: Aturan yang menentukan
gravity alone takes them past their strength: beban gravitasi saja sudah melampaui kekuatannya
"Green: yielded. Blue: past IO. Orange: past LS. Red: past CP.":
  "Hijau: leleh. Biru: melampaui IO. Jingga: melampaui LS. Merah: melampaui CP."
Grid: As
Hazard: Bahaya gempa
Height (m): Tinggi (m)
"Held by supports at their own level, so they do not sway: {floors}.":
  "Tertahan tumpuan pada elevasinya sendiri, sehingga tidak bergoyang: {floors}."
Highest usage in each storey: Rasio kapasitas tertinggi pada tiap tingkat
Hogging: Momen negatif
Holds: Terpenuhi
Horizontal (kN): Horizontal (kN)
Hysteresis of the structure: Kurva histeresis struktur
Hysteresis of {hinge}: Kurva histeresis {hinge}
Idealising: Menyusun model analisis
ifcquake screens a model. It does not replace the engineer of record.:
  ifcquake hanya menapis model, dan tidak menggantikan perencana struktur yang bertanggung jawab.
Ignored: Diabaikan
ignored: diabaikan
In: Lokasi
In {model}, {damage}.: Dalam {model}, {damage}.
INCOMPLETE: BELUM LENGKAP
Incomplete: Belum lengkap
incomplete: belum lengkap
Infill: Dinding pengisi
infill: dinding pengisi
infill strut: strat dinding pengisi
Inputs: Masukan
inside: bagian dalam
"Intricate elements drawn as boxes, to keep this file small: {number}.":
  "Elemen rumit yang digambar sebagai kotak agar berkas ini tetap kecil: {number}."
irregularity: ketidakberaturan
"It applies when: {logic}": "Berlaku bila: {logic}"
It comes from {kinds}; the largest shares are {elements}.:
  Penyebabnya adalah {kinds}; sumbangan terbesar berasal dari {elements}.
it continues a member: lanjutan dari komponen lain
it encases a steel member: selubung komponen baja
It expired on {date}.: Masa berlakunya habis pada {date}.
It failed under {old} and holds under {new}. Close it if the change of code is meant.:
  Tidak memenuhi menurut {old}, tetapi memenuhi menurut {new}. Tutup topik ini bila pergantian standar memang disengaja.
it has no solid geometry: tidak memiliki geometri solid
it has no structural class and joins no structure: tidak berkelas struktural dan tidak tersambung ke struktur
It has the same GUID as {file}.: GUID-nya sama dengan {file}.
"it holds only if the masonry infill takes no part (say so with infill: weight)":
  "syaratnya hanya terpenuhi bila dinding pengisi tidak ikut bekerja (nyatakan dengan infill: weight)"
it holds only if {assumed} (say so with {settings}):
  syaratnya hanya terpenuhi bila {assumed} (nyatakan dengan {settings})
it is a bar of {family} material: batang dari material {family}
it is a bar that spans: batang yang membentang
it is a block that spans nothing: blok tanpa bentang
it is a concrete plate: pelat beton
it is a concrete wall: dinding beton
it is a concrete wall, whatever its LoadBearing says: dinding beton, apa pun nilai LoadBearing-nya
it is a finish, which the superimposed load covers: lapisan penutup, sudah tercakup dalam beban mati tambahan
it is a floor on columns, whatever its class: lantai di atas kolom, apa pun kelasnya
it is a floor or roof that is no diaphragm: lantai atau atap yang bukan diafragma
it is a footing or raft with nothing beneath it: fondasi telapak atau rakit, tanpa elemen di bawahnya
it is a landing or canopy between floors: bordes atau kanopi di antara dua lantai
it is a mechanism: strukturnya labil (mekanisme)
it is a parapet or spandrel that carries nothing: parapet atau spandrel yang tidak memikul beban
it is a plinth above a floor: pedestal di atas lantai
it is a precast panel on a frame, and is marked as not bearing: panel pracetak pada portal, yang ditandai bukan pemikul
it is a strip of masonry: lajur pasangan bata
it is a thin wall that is marked as not bearing: dinding tipis yang ditandai bukan pemikul
it is a topping or a drop panel of another slab: topping atau drop panel dari pelat lain
it is a wall of {family} material: dinding dari material {family}
it is a wrapper round a structural member: pembungkus komponen struktur
it is a {family} wall: dinding dengan material {family}
it is an upright bar: batang tegak
it is an {ifc_class}: berkelas {ifc_class}
it is as slim as a fixing: seramping alat sambung
it is as small as a fixing: sekecil alat sambung
"It is checked only if: {logic}": "Diperiksa hanya bila: {logic}"
it is cladding: penutup fasad
it is masonry that carries nothing: dinding pasangan yang tidak memikul beban
it is masonry that is marked as bearing, with no frame round it:
  dinding pasangan yang ditandai sebagai pemikul, tanpa portal di sekelilingnya
it is masonry under floors that no frame carries: dinding pasangan di bawah lantai yang tidak dipikul portal
it is masonry within a frame: dinding pasangan di dalam portal
It is no longer waived.: Dispensasinya tidak berlaku lagi.
it is no part of the structure or its fabric: bukan bagian dari struktur maupun fisik bangunan
it is part of a small masonry hut on a roof: bagian dari bangunan pasangan kecil di atas atap
it is part of a stair or ramp: bagian dari tangga atau ramp
it is soil or paving: tanah atau perkerasan
It is the worst of {number} members that fail.: Ini yang terburuk dari {number} komponen yang tidak memenuhi.
it is too small to be a floor: terlalu kecil untuk menjadi lantai
it is too thin to be a concrete member: terlalu tipis untuk menjadi komponen beton
it is too thin to bear: terlalu tipis untuk memikul beban
it is water: air
it lies at or below the base: berada pada atau di bawah dasar
it lies within a joint or hangs from a slab, and spans nothing:
  berada di dalam joint atau menggantung pada pelat, tanpa bentang
It passes the full rules, but is not written as IFC. To get it, bar the other measures or bays.:
  Usulan ini memenuhi aturan lengkap, tetapi tidak ditulis sebagai IFC. Untuk mendapatkannya, larang perkuatan atau bentang lainnya.
it ran to its end at {at}: analisis selesai pada {at}
it repeats another element: duplikat elemen lain
It repeats the topic {guid}.: Topik ini mengulang topik {guid}.
"It requires: {logic}": "Syarat: {logic}"
It rests on a recalled provision.: Dasarnya adalah ketentuan yang dikutip dari ingatan.
it slopes beneath a beam, chord or floor: batang miring di bawah balok, batang tepi, atau lantai
it slopes too much to be a diaphragm: terlalu miring untuk menjadi diafragma
it slopes, and is named a brace: batang miring yang dinamai bresing
it stands apart from the structure: berdiri terpisah dari struktur
it stands for a void: mewakili void
"It was due on {date}. Days late: {days}.": Tenggatnya {date}. Terlambat {days} hari.
"It would also hide what is past its bound or not checked. {finding}":
  "Dispensasi ini juga akan menutupi temuan yang melampaui batasnya atau belum diperiksa. {finding}"
its name says that it is a pile: menurut namanya, tiang fondasi
its name says that it is cladding: menurut namanya, penutup fasad
its name says that it is formwork: menurut namanya, bekisting
its name says that it is part of a stair: menurut namanya, bagian dari tangga
its name says that it is part of the site: menurut namanya, bagian dari tapak
its parts are read in its place: diwakili oleh bagian-bagiannya
its plates are too slender for its strength to be worked out:
  elemen penampangnya terlalu langsing untuk dihitung kekuatannya
its shape is neither bar, wall nor slab: bentuknya bukan batang, dinding, maupun pelat
Its steps are uneven, so it was resampled at {step:.4g} s.:
  Selang waktunya tidak seragam, sehingga dicuplik ulang tiap {step:.4g} s.
Its storey is no longer in the model.: Tingkatnya sudah tidak ada dalam model.
Its structure is no longer in the model.: Strukturnya sudah tidak ada dalam model.
Jackets: Jaket
K-{grade} is a cube strength, taken as fc' = {fc}.: K-{grade} adalah kuat tekan kubus, dikonversi menjadi fc' = {fc}.
Kinetic and stored: Kinetik dan regangan
Largest design drift, {axis}: Simpangan antar tingkat desain terbesar, {axis}
Largest eccentricity, {axis}: Eksentrisitas terbesar, {axis}
Largest factored forces: Gaya dalam terfaktor terbesar
"Largest member forces: {method}": "Gaya dalam terbesar: {method}"
lateral_strength has no value: lateral_strength tidak memiliki nilai
"Layouts screened: {screened}. Checked by the full rules: {checked}.":
  "Tata letak yang ditapis: {screened}. Yang diperiksa dengan aturan lengkap: {checked}."
"Left out as copies of others: {elements}.": "Tidak disertakan karena merupakan duplikat: {elements}."
Level: Tingkat kinerja
Levels: Tingkat kinerja
light: ringan
light construction: konstruksi ringan
Light roofs carry a superimposed dead load of {load}.: Atap ringan memikul beban mati tambahan {load}.
Limit: Batas
Linear history: Riwayat waktu linier
"Linear time history along {axes}, as the design earthquake; objective: {objective}.":
  "Riwayat waktu linier arah {axes}, sebagai gempa desain; sasaran: {objective}."
Live {load} kN/m²: Beban hidup {load} kN/m²
Loosened: Dilonggarkan
"Main mode in {axis}: {period} s": "Ragam dominan arah {axis}: {period} s"
Main period, {axis}: Periode dominan, {axis}
masonry: pasangan bata
Masonry infill acts as diagonal struts (infill).: Dinding pengisi bekerja sebagai strat diagonal (infill).
Masonry infill acts as diagonal struts (infill); irregularity is also judged with them uncracked.:
  Dinding pengisi bekerja sebagai strat diagonal (infill); ketidakberaturan juga dinilai dengan strat yang belum retak.
Masonry infill is only weight (infill).: Dinding pengisi hanya dihitung sebagai berat (infill).
Masonry infill is weight in the figures; a pass must also hold with it as struts (infill).:
  Dinding pengisi hanya dihitung sebagai berat; agar dinyatakan memenuhi, syaratnya juga harus terpenuhi dengan dinding itu sebagai strat (infill).
Masonry infill is weight in the figures; irregularity is also judged with it as struts (infill).:
  Dinding pengisi hanya dihitung sebagai berat; ketidakberaturan juga dinilai dengan dinding itu sebagai strat (infill).
mass: massa
Mass (%): Massa (%)
Mass participation: Partisipasi massa
Mass that the modes move together: Partisipasi massa kumulatif
Mean: Rata-rata
member: komponen struktur
Member ends that the analysis view frees to slide, or to turn only sideways, are taken as held.:
  Ujung batang yang pada model analitis bebas bergeser, atau hanya bebas berotasi ke samping, dianggap terkekang.
member in shear: geser komponen
Member strength was checked for {kinds}, but not for {others}.:
  Kekuatan komponen struktur diperiksa untuk {kinds}, tetapi belum untuk {others}.
Member strength was checked for {kinds}.: Kekuatan komponen struktur diperiksa untuk {kinds}.
Member strength was checked only in part.: Kekuatan komponen struktur baru diperiksa sebagian.
Member strength was judged by hinges.: Kekuatan komponen struktur dinilai dari sendi plastis.
Member strength was not checked.: Kekuatan komponen struktur belum diperiksa.
Members and quantities: Komponen struktur dan volume
Members run on their centrelines, with shear deformation and without rigid end zones or slab flanges.:
  Komponen dimodelkan pada garis sumbunya, dengan deformasi geser, tanpa zona ujung kaku dan tanpa sayap pelat.
Meshing {model}: Membentuk mesh {model}
Method: Metode
Modal base shear, unscaled, {axis}: Gaya geser dasar ragam sebelum penskalaan, {axis}
Mode: Ragam
"Mode {number}: {period} s": "Ragam {number}: {period} s"
Model: Model
model: model
"Models not shown in detail: {number}.": "Model yang tidak dirinci: {number}."
"Models: {total}. {counts}.": "Jumlah model: {total}. {counts}."
Modes: Ragam
"Modes found: {number}. Later ones that move little mass are not listed, but count in the sums.":
  "Jumlah ragam: {number}. Ragam tinggi dengan partisipasi massa kecil tidak dicantumkan, tetapi ikut dijumlahkan."
moment: momen
Moment (kNm): Momen (kNm)
Moment and curvature: Momen dan kurvatur
more place: lokasi lain
"Most added compression in a column: {name}, from {before} to {after} kN.":
  "Tambahan gaya tekan kolom terbesar: {name}, dari {before} menjadi {after} kN."
"Most added tension in a column: {name}, from {before} to {after} kN.":
  "Tambahan gaya tarik kolom terbesar: {name}, dari {before} menjadi {after} kN."
"Most added vertical force on a foundation: {name}, from {before} to {after} kN.":
  "Tambahan gaya vertikal fondasi terbesar: {name}, dari {before} menjadi {after} kN."
"Much of the floor has no slab or deck, so its weight is unknown: {floors}.":
  "Sebagian besar lantai tidak berpelat atau berdek, sehingga beratnya tidak diketahui: {floors}."
"Neither bar, wall nor slab, so only the weight is used: {elements}.":
  "Bukan batang, dinding, maupun pelat, sehingga hanya beratnya yang dihitung: {elements}."
"New braces use at most {usage} of a limit: {rule}.": "Rasio tertinggi bresing baru adalah {usage} dari batas: {rule}."
New hinges: Sendi plastis baru
"New or worse since the baseline: {number}": "Baru atau memburuk dibandingkan hasil acuan: {number}"
New warning: Peringatan baru
Next page: Halaman berikutnya
"no": tidak
"No basement walls stand round what lies beneath building.base, and it is not checked: {elements}.":
  "Tidak ada dinding besmen yang mengelilingi bagian di bawah building.base, dan bagian itu tidak diperiksa: {elements}."
No centreline and diameter could be read for {elements}.: Garis sumbu dan diameter tidak terbaca pada {elements}.
no date: tanpa tanggal
No drift was judged. The rules say why.: Tidak ada simpangan yang dinilai. Alasannya tercantum pada daftar aturan.
no equilibrium is found beyond {at}: keseimbangan tidak tercapai setelah {at}
no equilibrium is found under gravity alone: keseimbangan tidak tercapai bahkan terhadap gravitasi saja
no equilibrium is found under gravity if they can yield:
  keseimbangan terhadap gravitasi tidak tercapai bila elemen itu dapat leleh
No error-level rule could be applied to an analysed structure.:
  Tidak ada aturan wajib yang dapat diterapkan pada struktur yang dianalisis.
No finding changed.: Tidak ada temuan yang berubah.
No hinge forms.: Tidak ada sendi plastis yang terbentuk.
"no longer listed as not covered: {subject}": "tidak lagi tercantum sebagai hal yang tidak dicakup: {subject}"
No problems in the issue list: Tidak ada masalah dalam daftar isu
no reason is given: tanpa alasan
"No retrofit is proposed: none of the layouts that were tried passes.":
  "Tidak ada usulan perkuatan: tidak satu pun tata letak yang dicoba memenuhi."
"No retrofit is proposed: stiffness cannot mend what is listed here. Settle that first.":
  "Tidak ada usulan perkuatan: masalah berikut tidak dapat diatasi dengan menambah kekakuan. Selesaikan dahulu masalah itu."
"No retrofit is proposed: there is no place for a measure that is allowed.":
  "Tidak ada usulan perkuatan: tidak ada tempat untuk perkuatan yang diizinkan."
"No solid geometry: {elements}.": "Tanpa geometri solid: {elements}."
no status: tanpa status
nobody: belum ada
non-bearing element: elemen nonstruktural
None: Tidak ada
none: tidak ada
None found.: Tidak ditemukan.
north: utara
not analysed: tidak dianalisis
Not analysed.: Tidak dianalisis.
Not carried down to the base: Tidak menerus sampai ke dasar
Not checked: Belum diperiksa
"Not compared with a model: --model also finds missing elements and topics closed too early.":
  "Tidak dibandingkan dengan model: --model juga menemukan elemen yang hilang dan topik yang ditutup terlalu dini."
Not covered: Tidak dicakup
"Not covered: {clauses}.": "Tidak dicakup: {clauses}."
not given: tidak diberikan
Not met: Tidak terpenuhi
"Not on a façade: {bays}.": "Tidak berada pada fasad: {bays}."
Note: Catatan
"Noted: {heading}": "Catatan: {heading}"
nothing says that it is part of the building's fabric: tidak ada petunjuk bahwa elemen ini bagian dari fisik bangunan
Nothing that it names fails.: Tidak ada pelanggaran pada hal yang disebutnya.
Nothing was checked.: Tidak ada yang diperiksa.
of its limit: terhadap batas
Of those, {number} are ifcquake's topics on another building.:
  Di antaranya, {number} adalah topik ifcquake untuk gedung lain.
"Of {elements}: {tally}.": "Dari {elements}: {tally}."
One bay alone serves a direction. The rules allow it, but a second would give redundancy.:
  Ada arah yang hanya ditahan satu bentang. Aturan mengizinkannya, tetapi bentang kedua akan memberi redundansi.
Only {share} of the structure's weight has a path to the ground, and {least} is needed.:
  Hanya {share} berat struktur yang memiliki jalur beban ke tanah, padahal diperlukan {least}.
"OP: operational. IO: immediate occupancy. DC: damage control. LS: life safety. CP: collapse prevention.":
  "OP: operasional. IO: penghunian segera. DC: kontrol kerusakan. LS: keselamatan jiwa. CP: pencegahan keruntuhan."
Open, by age: Terbuka, menurut umur
Open, by assignee: Terbuka, menurut penanggung jawab
Open, though the rule holds: Masih terbuka padahal aturannya terpenuhi
"Other places: {number}.": "Lokasi lain: {number}."
Other weight: Berat lain
Otherwise {finding}: Jika tidak demikian, {finding}
Overdue: Lewat tenggat
PASS: MEMENUHI
Pass: Memenuhi
pass: memenuhi
Past CP: Melampaui CP
Past IO: Melampaui IO
Past LS: Melampaui LS
Pause: Jeda
Peak: Puncak
Performance: Kinerja
performance: kinerja
Period: Periode
period: periode
Period (s): Periode (s)
Period for strength, {axis}: Periode untuk kekuatan, {axis}
"Period for strength, {axis}: {period} s": "Periode untuk kekuatan, {axis}: {period} s"
period x, y: periode x, y
Periods and shear: Periode dan gaya geser
Place: Lokasi
Placing hinges: Menempatkan sendi plastis
Plan of {structure}; x is to the right, and north is up: Denah {structure}; x ke kanan, utara ke atas
Plastic deformation (mm): Deformasi plastis (mm)
Plastic rotation (mrad): Rotasi plastis (mrad)
Play: Putar
Play a mode: Animasikan ragam
precast beams are rigidly joined: balok pracetak tersambung kaku
Previous page: Halaman sebelumnya
"Prices: steel {steel_per_kg} a kg, concrete {concrete_per_m3} a m3, demolition {demolition_per_m2} a m2.":
  "Harga: baja {steel_per_kg} per kg, beton {concrete_per_m3} per m3, pembongkaran {demolition_per_m2} per m2."
Problems: Masalah
"Problems in the issue list: {number}": "Masalah dalam daftar isu: {number}"
Proposal 1 is in retrofit.ifc, and passes a fresh check with retrofit.ifcquake.yaml.:
  Usulan 1 ada dalam retrofit.ifc, dan memenuhi pada pemeriksaan ulang dengan retrofit.ifcquake.yaml.
Proposal {number}: Usulan {number}
"Proposal {number}: {title}": "Usulan {number}: {title}"
Pushed {push}: Dorong {push}
Pushed {push}, by {method}: Dorong {push}, menurut {method}
Pushing: Menjalankan pushover
"Pushover along {axes} at {hazards} years; objective: {objective}.":
  "Pushover arah {axes} untuk periode ulang {hazards} tahun; sasaran: {objective}."
Put in: Energi masukan
Read in {unit}, its peak is only {peak}; check the unit.:
  Bila dibaca dalam {unit}, puncaknya hanya {peak}; periksa satuannya.
Read the waivers and changed rules.: Baca dispensasi dan aturan yang diubah.
Read the warnings and the assumptions. Correct in the project file any that do not suit this building.:
  Baca peringatan dan asumsinya. Perbaiki dalam berkas proyek hal yang tidak sesuai dengan gedung ini.
Reading the bars of {model}: Membaca tulangan {model}
Reading {model}: Membaca {model}
Record: Rekaman
"Red: the elements of the findings that fail.": "Merah: elemen pada temuan yang tidak memenuhi."
Reduced spectrum: Spektrum tereduksi
reinforcing element: elemen tulangan
"Reopened: it was marked '{status}', but the fault is still in {model}.":
  "Dibuka kembali: topik ditandai '{status}', tetapi masalahnya masih ada dalam {model}."
"Reopened: the fault is back in {model}.": "Dibuka kembali: masalah ini muncul lagi dalam {model}."
Requires: Syarat
Residual: Sisa
Response spectrum: Spektrum respons
Response spectrum as a share of equivalent static: Spektrum respons terhadap statik ekuivalen
rests on a recalled provision: ketentuan dikutip dari ingatan
Retrofit: Perkuatan
retrofit.json lists all {number}.: Semua {number} tercantum dalam retrofit.json.
Role: Peran
Roof: Atap
Roof (mm): Atap (mm)
Roof displacement: Perpindahan atap
Roof displacement (mm): Perpindahan atap (mm)
Roof shift under the static forces, {axis}: Perpindahan atap akibat gaya statik, {axis}
Roofs carry a live load of {load}.: Atap memikul beban hidup {load}.
rows {rows} ({origin}): baris {rows} ({origin})
Rule: Aturan
rule: aturan
Rule packs: Paket aturan
"Rule: {rule}.": "Aturan: {rule}."
Rules and calculations: Aturan dan perhitungan
Rules, at their worst place: Aturan, pada lokasi terburuknya
Run ifcquake init on the model, and fill in site and building in the project file that it writes.:
  Jalankan ifcquake init pada model, lalu isi site dan building dalam berkas proyek yang dihasilkannya.
Sagging: Momen positif
Say where the building stands and what it is: Nyatakan lokasi dan jenis gedung
Scale: Skala
Scaled by {scale}, the records give {share} % of what the design spectrum asks of them.:
  Dengan faktor skala {scale}, rekaman mencapai {share} % dari tuntutan spektrum desain.
Scenario: Skenario
"Scenario: {name}.": "Skenario: {name}."
Scenarios: Skenario
Scenarios (the worst gives the verdict): Skenario (yang terburuk menentukan kesimpulan)
"Scenarios: {push}": "Skenario: {push}"
Search: Cari
Seismic screening of a portfolio: Penapisan seismik portofolio gedung
Seismic weight: Berat seismik
Seismic weight (kN): Berat seismik (kN)
Send issues.bcf to the modeller. Check the next export with --previous, to carry its topics on.:
  Kirim issues.bcf kepada pemodel. Periksa ekspor berikutnya dengan --previous agar topiknya berlanjut.
Send this report to the engineer of record: Kirim laporan ini kepada perencana struktur yang bertanggung jawab
Set infill to struts, or to weight if the infill is parted from the frame.:
  Atur infill menjadi struts, atau weight bila dinding pengisi dipisahkan dari portal.
Settings, in SI units: Pengaturan, dalam satuan SI
Settle first: Selesaikan dahulu
Shaking along {axis} with {record}: Menggetarkan arah {axis} dengan {record}
Share of drift limit: Rasio terhadap batas simpangan
Share of its limit: Rasio terhadap batas
Share of the limit (%): Rasio terhadap batas (%)
shear: gaya geser
Shear (kN): Geser (kN)
shear force: gaya geser
Shift under it (mm): Perpindahannya (mm)
Shift under the static forces (mm): Perpindahan akibat gaya statik (mm)
Show in 3D: Lihat dalam 3D
site: situs
Slab: Pelat
slab: pelat
slabs: pelat
"Sloping to the ground without a footing, and propping the structure: {beams}.":
  "Miring sampai ke tanah tanpa fondasi, dan menopang struktur: {beams}."
Slabs without beams bend as effective beams between their supports.:
  Pelat tanpa balok dimodelkan sebagai balok efektif di antara tumpuannya.
soil: tanah
Solids: Solid
Some passes rest on a recalled provision.:
  Sebagian hasil yang memenuhi bersandar pada ketentuan yang dikutip dari ingatan.
south: selatan
"Spaces without a solid are left out, and their loads with them: {uses}.":
  "Ruang tanpa geometri solid diabaikan, demikian pula bebannya: {uses}."
Spectral acceleration (g): Percepatan spektral (g)
Spectral displacement (mm): Perpindahan spektral (mm)
Spectrum: Spektrum
Spectrum and periods: Spektrum dan periode
Spectrum, direction {axis}: Spektrum, arah {axis}
Spent in hinges: Terdisipasi di sendi plastis
Springs in the analysis view are taken as rigid against shifts and free against turns.:
  Pegas pada model analitis dianggap kaku terhadap translasi dan bebas terhadap rotasi.
stability: stabilitas
Stale waiver: Dispensasi usang
Stale waivers: Dispensasi usang
"Stale waivers: {number}.": "Dispensasi usang: {number}."
Standing on a slab with no column, wall or beam beneath:
  Berdiri di atas pelat tanpa kolom, dinding, atau balok di bawahnya
Starting: Memulai
Static: Statik
Static base shear, {axis}: Gaya geser dasar statik, {axis}
Static force (kN): Gaya statik (kN)
Status: Status
"Stays open: it could not be checked in {model}.": "Tetap terbuka: tidak dapat diperiksa dalam {model}."
steel: baja
steel beams outside the declared moment frames are rigidly joined to their columns:
  balok baja di luar rangka pemikul momen yang dinyatakan tersambung kaku ke kolomnya
steel column bases are fixed: kaki kolom baja terjepit
Steel X braces: Bresing baja tipe X
"Stiffness set by overrides, as a share of gross: {shares} ({elements}).":
  "Kekakuan yang ditetapkan melalui overrides, terhadap kekakuan bruto: {shares} ({elements})."
"Stopped: models that were not reached count as errors. The same command goes on.":
  "Dihentikan: model yang belum sempat diperiksa dihitung sebagai galat. Jalankan perintah yang sama untuk melanjutkan."
Stopping short of a support or a floor: Tidak mencapai tumpuan atau lantai
Storey: Tingkat
storey: tingkat
Storey drift, direction {axis}: Simpangan antar tingkat, arah {axis}
Storey under: Tingkat di bawah
storey under {floor}: tingkat di bawah {floor}
storey under {name}: tingkat di bawah {name}
"storey {storey}: {size}": "tingkat {storey}: {size}"
Storeys: Jumlah tingkat
"storeys {first} to {last}: {size}": "tingkat {first} sampai {last}: {size}"
"Storeys: {number}. Seismic weight: {weight} kN.": "Jumlah tingkat: {number}. Berat seismik: {weight} kN."
structural element: elemen struktur
Structural steel: Baja struktural
Structure: Struktur
Structure {number}: Struktur {number}
Structures are matched by weight, the heaviest first.: Struktur dipasangkan menurut beratnya, mulai dari yang terberat.
Subject: Perihal
Sum (%): Kumulatif (%)
support: tumpuan
Switched off: Dinonaktifkan
System: Sistem
system: sistem
"system: {system}": "sistem: {system}"
Tension (kN): Tarik (kN)
the analysis does not give it: analisis tidak menghasilkan nilainya
The analysis view's load cases hold all weight, the structure's own too, so none is added.:
  Kasus beban pada model analitis sudah memuat seluruh berat, termasuk berat sendiri, sehingga tidak ada yang ditambahkan.
"The base cuts through the columns and walls, less than a storey below '{floor}'. It may be a split level.":
  "Dasar memotong kolom dan dinding, kurang dari satu tingkat di bawah '{floor}'. Mungkin itu lantai berjenjang (split level)."
The base is at {level} ({how}); nothing at or below it has seismic mass.:
  Taraf penjepitan lateral berada pada {level} ({how}); bagian pada atau di bawah taraf ini tidak dihitung sebagai massa seismik.
The building: Gedung
The building, with the new elements in orange: Gedung, dengan elemen baru berwarna jingga
The camera of the viewpoint {name} cannot be aimed.: Kamera sudut pandang {name} tidak dapat diarahkan.
The centrelines and modes of a large structure show its outer frames only.:
  Pada struktur besar, garis sumbu dan ragam hanya ditampilkan untuk portal tepi.
The check of retrofit.ifc: Pemeriksaan retrofit.ifc
The check of the model: Pemeriksaan model
The code has no row of its own for {old} with this measure, so the row {new} is taken.:
  Standar tidak memuat baris tersendiri untuk {old} dengan perkuatan ini, sehingga dipakai baris {new}.
The code is {code} (default; set code).: Standar yang dipakai adalah {code} (bawaan; atur code).
the code's pack gives no elastic spectrum Sa: paket standar ini tidak memuat spektrum elastis Sa
the code's pack has no load combinations: paket standar ini tidak memuat kombinasi beban
The codes differ, so figures of one name may be defined differently.:
  Standarnya berbeda, sehingga besaran yang bernama sama dapat berbeda definisinya.
The columns and walls carry no floor or roof above the base.:
  Kolom dan dinding tidak memikul lantai atau atap di atas dasar.
The columns and walls of the storey '{storey}' lie below the base, so they are left out.:
  Kolom dan dinding tingkat '{storey}' berada di bawah dasar, sehingga tidak disertakan.
the curve ends at {at}, short of the demand: kurva berakhir pada {at}, sebelum mencapai tuntutan gempa
the demand is met at {at}: tuntutan gempa tercapai pada {at}
The design earthquake alone, either way, without load factors or overstrength.:
  Gempa desain saja, pada kedua arah, tanpa faktor beban maupun faktor kuat lebih.
The drawn and the nominal diameter differ in {elements}; the smaller is used.:
  Diameter tergambar berbeda dari diameter nominal pada {elements}; dipakai yang lebih kecil.
The due date '{date}' is not of the form 2030-12-31.: Tenggat '{date}' tidak ditulis seperti 2030-12-31.
The envelope of the load combinations, without overstrength.: Selubung kombinasi beban, tanpa faktor kuat lebih.
The fault is still in {model}.: Masalah ini masih ada dalam {model}.
The figures and findings are for the scenario '{name}' (scenario).:
  Angka dan temuan ini berlaku untuk skenario '{name}' (scenario).
The figures assume that {assumed}; a pass must also hold with {setting}.:
  Perhitungan menganggap {assumed}; agar dinyatakan memenuhi, syaratnya juga harus terpenuhi dengan {setting}.
the ground slab: pelat lantai dasar
"The finishes that are drawn outweigh the superimposed load: {floors}.":
  "Lapisan finishing yang dimodelkan lebih berat daripada beban mati tambahan: {floors}."
The hinges are those of the same run with yielding allowed.:
  Sendi plastis diambil dari analisis yang sama dengan pelelehan diizinkan.
The line '{line}' was taken as a heading, not as a row.: Baris '{line}' dianggap judul, bukan data.
The load case '{name}' does not say what it is, so it is taken as dead load.:
  Jenis kasus beban '{name}' tidak disebutkan, sehingga dianggap beban mati.
The longest mode ({period}) moves almost none of the mass. The building's period each way is that of the mode that moves most.:
  Ragam berperiode terpanjang ({period}) hampir tidak menggerakkan massa. Periode gedung pada tiap arah diambil dari ragam dengan partisipasi massa terbesar.
the lowest feet of the columns and walls: kaki kolom dan dinding yang terendah
The lowest floor has no foundations or columns beneath it, but the storey '{storey}' lies below it.:
  Lantai terbawah tidak ditumpu fondasi atau kolom, padahal tingkat '{storey}' berada di bawahnya.
the lowest supports of the analysis view: tumpuan terendah pada model analitis
The material is guessed from the shape: Material diperkirakan dari bentuknya
The members come from the solids. The analysis view gives only its supports and releases.:
  Komponen diambil dari geometri solid. Dari model analitis hanya diambil tumpuan dan pelepasan ujung batang.
the model and its analysis: model dan analisisnya
The model breaks at least one rule that it must meet.: Model melanggar sedikitnya satu aturan yang wajib dipenuhi.
The model gives a verdict: Model menghasilkan kesimpulan
The model has no columns and no bearing walls.: Model tidak memiliki kolom maupun dinding pemikul.
The model has no solids, so its analysis view gives the members.:
  Model tidak memiliki geometri solid, sehingga komponen diambil dari model analitisnya.
the model has no structure: model tidak memiliki struktur
The model has no structure.: Model tidak memiliki struktur.
The model is an analysis view alone, and has no solids to add to. Export its physical model.:
  Model hanya berupa model analitis, tanpa geometri solid yang dapat ditambahi. Ekspor model fisiknya.
The model no longer has this fault.: Masalah ini sudah tidak ada dalam model.
The model passes as it is, so nothing is proposed.: Model sudah memenuhi, sehingga tidak ada usulan.
The model passes with waived failures.: Model memenuhi, dengan dispensasi atas sejumlah pelanggaran.
The most used members, one of each role in a storey:
  Komponen dengan rasio tertinggi, satu untuk tiap peran pada tiap tingkat
"The nearest miss: {title}": "Yang paling mendekati: {title}"
The new braces: Bresing baru
The old frames must be shown to have the strength and the detailing that a dual system asks for.:
  Rangka eksisting harus dibuktikan memiliki kekuatan dan pendetailan yang disyaratkan untuk sistem ganda.
The order in which hinges form: Urutan terbentuknya sendi plastis
the origin: titik asal
the pack's default; set {key}: nilai bawaan paket aturan; atur {key}
the parts of a wall above and below an opening are kept elastic:
  bagian dinding di atas dan di bawah bukaan dianggap tetap elastis
the project's default: nilai bawaan proyek
"The records act as they were recorded: there is no spectrum to scale them to (--scale).":
  "Rekaman dipakai apa adanya: tidak ada spektrum acuan untuk penskalaan (--scale)."
"The records are scaled to the design spectrum (--scale): {factors}.":
  "Rekaman diskalakan terhadap spektrum desain (--scale): {factors}."
The rule is not among those checked under {code}.: Aturan ini tidak termasuk yang diperiksa menurut {code}.
The rule is switched off.: Aturan ini dinonaktifkan.
the rule pack gives no hinge for it: paket aturan tidak memuat sendi plastis untuknya
The rule was not applied in this place.: Aturan tidak diterapkan di lokasi ini.
The run was stopped. Models that it did not reach are listed as errors.:
  Proses dihentikan. Model yang belum sempat diperiksa dicantumkan sebagai galat.
"The scenario '{name}' is new or worse; see why with --set scenario.":
  "Skenario '{name}' baru atau memburuk; lihat sebabnya dengan --set scenario."
"The sections that are worked hardest, as built. Hinges follow these curves only with performance.hinges: moment-curvature, and only in concrete.":
  "Penampang yang bekerja paling berat, sesuai kondisi terpasang. Sendi plastis mengikuti kurva ini hanya dengan performance.hinges: moment-curvature, dan hanya pada beton."
The snapshot {name} is missing.: Cuplikan {name} tidak ditemukan.
The snapshot {name} is not a picture.: Cuplikan {name} bukan gambar.
the spectrum has no falling branch: spektrum tidak memiliki cabang menurun
The spectrum rests on a recalled provision.: Spektrum ini didasarkan pada ketentuan yang dikutip dari ingatan.
"The storey under {floor} twists more than it did: along {axis} an edge drifts {ratio} times the mean.":
  "Tingkat di bawah {floor} lebih terpuntir daripada sebelumnya: pada arah {axis}, simpangan tepinya {ratio} kali rata-rata."
the strength is lost at {at}: kekuatan hilang pada {at}
The strength of the existing members was not checked.: Kekuatan komponen eksisting belum diperiksa.
the structure buckles under gravity alone: struktur tertekuk akibat gravitasi saja
the structure collapses at {at}: struktur runtuh pada {at}
the structure gives no resistance: struktur tidak memberi tahanan
the structure is a mechanism.: struktur menjadi labil (mekanisme).
the structure was not analysed: struktur tidak dianalisis
The structure was not analysed.: Struktur tidak dianalisis.
"the structure was not analysed: {reason}": "struktur tidak dianalisis: {reason}"
the tie beams: sloof
the top of the foundations: permukaan atas fondasi
"The value before: {value}.": "Nilai sebelumnya: {value}."
The value is {value}, past the waiver's bound.: Nilainya {value}, melampaui batas dispensasi.
The verdict rests on the method in bold. The other is shown for comparison, and the code may not permit it for this building.:
  Kesimpulan didasarkan pada metode yang dicetak tebal. Metode lainnya hanya pembanding, dan belum tentu diizinkan standar untuk gedung ini.
The verdict says nothing of these.: Kesimpulan tidak berlaku untuk hal-hal berikut.
The viewpoint {name} cannot be read.: Sudut pandang {name} tidak dapat dibaca.
The viewpoint {name} has no camera and no elements.: Sudut pandang {name} tidak memiliki kamera maupun elemen.
The viewpoint {name} is missing.: Sudut pandang {name} tidak ditemukan.
The waiver for {rule} is stale. {note}: Dispensasi untuk {rule} sudah usang. {note}
The walls are sized for an estimate of their shear alone. Their bars and foundations must be designed.:
  Dimensi dinding hanya didasarkan pada perkiraan gaya gesernya. Tulangan dan fondasinya masih harus didesain.
The whole building: Seluruh gedung
The worst gives the verdict. The rest of this report is for '{name}'.:
  Yang terburuk menentukan kesimpulan. Bagian selanjutnya dari laporan ini berlaku untuk '{name}'.
There is no spectrum, because {reason}.: Spektrum tidak tersedia, karena {reason}.
there is no structure for it to belong to: tidak ada struktur yang menjadi induknya
There is no such rule.: Aturan itu tidak ada.
there is no table for {material} members: tidak ada tabel untuk komponen {material}
there is no table for {material} walls: tidak ada tabel untuk dinding {material}
These are round figures; give your own in retrofit.prices.:
  Ini angka kasar; isikan harga Anda sendiri pada retrofit.prices.
These do not decide the verdict, but an engineer should see them.:
  Hal berikut tidak menentukan kesimpulan, tetapi perlu ditinjau oleh ahli struktur.
These files touch no model.: Berkas-berkas ini tidak berkaitan dengan model mana pun.
"These passes rest on a recalled provision: {rules}.":
  "Aturan berikut terpenuhi berdasarkan ketentuan yang dikutip dari ingatan: {rules}."
"These space names tell no use, so they are {use} (loads.rooms): {names}.":
  "Nama ruang berikut tidak menunjukkan fungsi, sehingga dianggap '{use}' (loads.rooms): {names}."
This browser gives no WebGL, so the picture cannot turn and modes cannot play.:
  Peramban ini tidak menyediakan WebGL, sehingga gambar tidak dapat diputar dan ragam tidak dapat dianimasikan.
This is a concept, for an engineer to detail. Connections, anchors, collectors and foundations are not designed, and the drawings and the site may rule out a bay that looks free in the model.:
  Ini adalah konsep yang masih harus didetailkan oleh ahli struktur. Sambungan, angkur, kolektor, dan fondasi belum didesain, dan bentang yang tampak bebas dalam model mungkin tidak dapat dipakai menurut gambar atau kondisi lapangan.
This is no check of code compliance.: Ini bukan pemeriksaan kesesuaian terhadap standar.
"This is not a pass: part of the check could not be done.":
  "Belum dapat dinyatakan memenuhi: sebagian pemeriksaan tidak dapat dilakukan."
This layout mends what stiffness can reach. It is no answer until the rest is settled.:
  Tata letak ini hanya mengatasi masalah yang dapat diselesaikan dengan kekakuan. Ini belum menjadi solusi sebelum masalah lainnya diselesaikan.
This table needs JavaScript. The CSV file has the same rows.:
  Tabel ini memerlukan JavaScript. Berkas CSV memuat baris yang sama.
through the values or tables that it reads: melalui nilai atau tabel yang dipakainya
Tightened: Diperketat
timber: kayu
Time (s): Waktu (s)
Time histories: Riwayat waktu
Time histories of {structure}: Riwayat waktu {structure}
Time history: Riwayat waktu
"Time history along {axes}, as the design earthquake; objective: {objective}.":
  "Riwayat waktu arah {axes}, sebagai gempa desain; sasaran: {objective}."
To check retrofit.ifc again, give the same models with --with.:
  Untuk memeriksa ulang retrofit.ifc, sertakan model yang sama dengan --with.
"Too slender for compression, with none in its storey that leans the other way: {braces}.":
  "Terlalu langsing untuk memikul tekan, tanpa pasangan yang berlawanan arah di tingkat yang sama: {braces}."
Topic: Topik
"Topics: {new} new, {changed} changed, {reopened} reopened, {closed} closed, {unchecked} not checked, {unchanged} unchanged, {others} left alone.":
  "Topik: {new} baru, {changed} berubah, {reopened} dibuka kembali, {closed} ditutup, {unchecked} belum diperiksa, {unchanged} tetap, {others} dibiarkan."
Torsion ratio: Rasio torsi
Trying braces: Mencoba bresing
Trying jackets: Mencoba jaket
Trying walls: Mencoba dinding
Turning: Rotasi
turning: rotasi
"Unchanged, and not checked again: {number}.": "Tidak berubah, sehingga tidak diperiksa ulang: {number}."
Unconnected: Tidak terhubung
unknown: tidak diketahui
unlimited: tidak dibatasi
Unreadable due dates: Tenggat yang tidak terbaca
Updating topics: Memperbarui topik
Usage: Rasio
Usage (%): Rasio (%)
Use: Perlakuan
Verdict: Kesimpulan
verdict: kesimpulan
Verdicts: Kesimpulan
Vertical (kN): Vertikal (kN)
Waiting for the cluster: Menunggu klaster
Waived: Dispensasi
"Waived by {approver} up to {bound}, until {expires}: {reason}":
  "Diberi dispensasi oleh {approver} sampai nilai {bound}, berlaku hingga {expires}: {reason}"
"Waived by {approver} up to {bound}: {reason}": "Diberi dispensasi oleh {approver} sampai nilai {bound}: {reason}"
"Waived by {approver} up to {bound}{until}: {reason}":
  "Diberi dispensasi oleh {approver} sampai nilai {bound}{until}: {reason}"
"Waived: {failures}.": "Diberi dispensasi: {failures}."
Waivers: Dispensasi
Waivers and changed rules: Dispensasi dan aturan yang diubah
Wall: Dinding
wall: dinding
wall in bending: lentur dinding
wall in shear: geser dinding
walls: dinding
walls stay uncracked: dinding tidak retak
walls {factor:g}: dinding {factor:g}
"Walls beside them leave half of their height or less free: {columns}.":
  "Dinding di sampingnya hanya menyisakan paling banyak separuh tingginya yang bebas: {columns}."
Warning: Peringatan
Warnings: Peringatan
was `{was}`, is `{now}`: semula `{was}`, kini `{now}`
water: air
"Weighed as light construction at {load}, however thick: {elements}.":
  "Beratnya dihitung sebagai konstruksi ringan sebesar {load}, berapa pun tebalnya: {elements}."
"Weighed as sheeting, though it may be a slab: {decks}.":
  "Beratnya dihitung sebagai lembaran, padahal mungkin berupa pelat: {decks}."
"Weighed as {family}, for want of a material: {elements}.":
  "Beratnya dihitung sebagai {family} karena materialnya tidak disebutkan: {elements}."
weight: berat
Weight (kN): Berat (kN)
Weight and quantities: Berat dan volume
Weight only: Hanya berat
west: barat
What bears above the base holds {concrete} m³ of concrete and {steel} kg of structural steel.:
  Struktur di atas dasar memuat {concrete} m³ beton dan {steel} kg baja struktural.
What is not covered here still has to be checked.: Hal yang tidak dicakup di sini tetap harus diperiksa.
What to do next: Langkah berikutnya
Why: Alasan
with its hinges, {stop}: dengan sendi plastisnya, {stop}
With no path to the ground, or with a free end: Tanpa jalur beban ke tanah, atau berujung bebas
"With the masonry infill as struts: {finding}": "Dengan dinding pengisi sebagai strat: {finding}"
"With {settings}: {finding}": "Dengan {settings}: {finding}"
"Without a diaphragm, so masses lie at the joints and drift is the worst column line's: {floors}.":
  "Tanpa diafragma, sehingga massa ditempatkan di titik buhul dan simpangan diambil dari as kolom yang terburuk: {floors}."
Without a material or grade, so a default is used: Tanpa material atau mutu, sehingga dipakai nilai bawaan
"Working in tension only, and so given half their area: {braces}.":
  "Hanya bekerja tarik, sehingga luasnya diambil setengah: {braces}."
worst drift: simpangan terburuk
Worst finding: Temuan terburuk
Worst first. Each building's report lists its assumptions and the clauses not covered. A screening does not replace the engineer of record.:
  Diurutkan dari yang terburuk. Laporan tiap gedung memuat asumsi dan pasal yang tidak dicakup. Penapisan tidak menggantikan perencana struktur yang bertanggung jawab.
"Worst: {finding}, at {usage} of its limit.": "Terburuk: {finding}, sebesar {usage} dari batasnya."
Writing the report: Menulis laporan
Writing {file}: Menulis {file}
Wrote {path}: "Tersimpan: {path}"
"yes": ya
Yielded: Leleh
Your packs switch off, loosen or change {items}.: Paket aturan Anda menonaktifkan, melonggarkan, atau mengubah {items}.
"{amount} kg of steel": "{amount} kg baja"
"{amount} m2 of wall to take down": "{amount} m2 dinding yang dibongkar"
"{amount} m3 of concrete": "{amount} m3 beton"
"{area} of {floor}": "{area} pada {floor}"
"{condition} does not hold": "{condition} tidak terpenuhi"
"{days} days": "{days} hari"
"{done:,} of {total:,}": "{done:,} dari {total:,}"
"{entity} is defined twice": "{entity} didefinisikan dua kali"
"{family} without a grade has {symbol} = {strength} ({source}): {elements}.":
  "{family} yang mutunya tidak disebutkan memakai {symbol} = {strength} ({source}): {elements}."
"{figure}, {axis}": "{figure}, {axis}"
"{file}, line {number}": "{file}, baris {number}"
"{first} to {last}": "{first} sampai {last}"
"{grade} may be a cube strength, so it is taken as fc' = {fc}.":
  "{grade} mungkin kuat tekan kubus, sehingga diambil fc' = {fc}."
"{hinge}, under {force}": "{hinge}, dengan gaya aksial {force}"
"{key} was `{was}`, is `{now}`": "{key} semula `{was}`, kini `{now}`"
"{label} has no member forces. They need the model itself, and its site.":
  "{label} tidak memuat gaya dalam. Untuk itu diperlukan modelnya sendiri beserta data situs."
"{label} was not analysed in full.": "{label} tidak dianalisis secara lengkap."
"{low} to {high}": "{low} sampai {high}"
"{material} {role}s": "{role} {material}"
"{method} (judged)": "{method} (dinilai)"
"{names} and {number} more": "{names} dan {number} lainnya"
"{name} is added: {detail}": "{name} ditambahkan: {detail}"
"{name} is changed: {detail}": "{name} diubah: {detail}"
"{name} is loosened: {detail}": "{name} dilonggarkan: {detail}"
"{name} is switched off: {detail}": "{name} dinonaktifkan: {detail}"
"{name} is tightened: {detail}": "{name} diperketat: {detail}"
"{name} is unlimited": "{name} tak terhingga"
"{name}, BCF {version}. Topics: {total} ({open} open, {closed} closed).":
  "{name}, BCF {version}. Topik: {total} ({open} terbuka, {closed} ditutup)."
"{name}: by storey": "{name}: per tingkat"
"{name}: figures": "{name}: besaran"
"{number:,} analysed": "{number:,} dianalisis"
"{number:,} ignored": "{number:,} diabaikan"
"{number:,} unconnected": "{number:,} tidak terhubung"
"{number:,} weight only": "{number:,} hanya sebagai berat"
"{number} more are in audit.html.": "{number} lainnya ada di audit.html."
"{number} years": "{number} tahun"
"{place}. This storey keeps the old system, whose limit of {limit} it passes.":
  "{place}. Tingkat ini tetap memakai sistem lama, dan batas sistem itu, {limit}, terlampaui."
"{reason}, but it has no path to the ground": "{reason}, tetapi tidak memiliki jalur beban ke tanah"
"{record} along {axis}": "{record} arah {axis}"
"{role}, {force}": "{role}, {force}"
"{rules}, because {reason}.": "{rules}, karena {reason}."
"{rule} fails. {waiver}": "{rule} tidak memenuhi. {waiver}"
"{rule}, direction {axis}": "{rule}, arah {axis}"
"{run}, which governs at the greatest hazard": "{run}, yang menentukan pada bahaya gempa terbesar"
"{run}: all hinges at the end": "{run}: semua sendi plastis pada akhir analisis"
"{run}: hinges that have formed by {at}": "{run}: sendi plastis yang telah terbentuk sampai {at}"
"{share} connected": "{share} terhubung"
"{shown} of {total} elements are selected; result.json lists all.":
  "{shown} dari {total} elemen dipilih; daftar lengkapnya ada di result.json."
"{structure} was not analysed": "{structure} tidak dianalisis"
"{table} gives no value for {cell}": "{table} tidak memberi nilai untuk {cell}"
"{table} has no column for {column}": "{table} tidak memuat kolom untuk {column}"
"{table} has no row for {row}": "{table} tidak memuat baris untuk {row}"
"{title} (waived)": "{title} (diberi dispensasi)"
"{title}: applies to no member.": "{title}: tidak berlaku untuk komponen mana pun."
"{title}: does not apply.": "{title}: tidak berlaku."
"{title}: not checked, because {reason}.": "{title}: belum diperiksa, karena {reason}."
"{title}: not checked, because {reason}. With the infill as struts: {other}":
  "{title}: belum diperiksa, karena {reason}. Dengan dinding pengisi sebagai strat: {other}"
"{value}, limit {limit}": "{value}, batas {limit}"
"{way}, modal pattern": "{way}, pola ragam"
"{way}, uniform pattern": "{way}, pola seragam"
