/// Объём куба
let side: float = 2.5;
if (side > 0) {
    print("Объём:\t", side ** 3);
}
