/* Счастливый билет: суммы первых
   и последних трёх цифр равны. */
const HALF: int = 1000;

func digitSum(n: int): int {
    let sum: int = 0;
    while (n > 0) {
        sum = sum + n - n / 10 * 10; /// последняя цифра
        n = n / 10;
    }
    return sum;
}

let ticket: int = 0;
while (true) {
    input(ticket);
    if (ticket < 0 || ticket >= HALF ** 2) {
        break;
    }
    let left: int = ticket / HALF;
    if (digitSum(left) == digitSum(ticket - left * HALF)) {
        print("Билет \"счастливый\"!\n");
    } else {
        continue;
    }
}
