package org.kinne.numerics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * A sum of doubles with no rounding, so that any order or grouping of the terms gives the same result. It is a
 * fixed-point number in 32-bit digits (a small superaccumulator), of which only the range in use is stored.
 */
public final class ExactSum {
    private static final int DIGIT_BITS = 32;
    private static final long DIGIT_MASK = (1L << DIGIT_BITS) - 1;
    /** Digit 0 counts units of 2^-1075. */
    private static final int LOWEST_EXPONENT = -1075;
    /** Each addition adds under 2^32 to a digit, so this many fit in a long between carries. */
    private static final long CARRY_INTERVAL = 1L << 29;

    private long[] digits = {};
    private int firstDigit;
    private long additions;
    private double nonFinite;

    /** Adds {@code value}, {@code times} times over; {@code times} is from 0 to 2^29. */
    public void add(double value, int times) {
        if (!Double.isFinite(value)) {
            nonFinite += value;
            return;
        }
        if (value == 0) {
            return;
        }
        long bits = Double.doubleToRawLongBits(value);
        int exponent = (int) (bits >>> 52) & 0x7ff;
        long mantissa = (bits & ((1L << 52) - 1)) | (exponent == 0 ? 0 : 1L << 52);
        exponent = Math.max(exponent, 1);
        int shift = exponent % DIGIT_BITS;
        int at = reserve(exponent / DIGIT_BITS, 3);
        long signedTimes = value < 0 ? -times : times;
        long upper = mantissa >>> (DIGIT_BITS - shift);
        digits[at] += signedTimes * ((mantissa << shift) & DIGIT_MASK);
        digits[at + 1] += signedTimes * (upper & DIGIT_MASK);
        digits[at + 2] += signedTimes * (upper >>> DIGIT_BITS);
        count(times);
    }

    public void add(ExactSum other) {
        nonFinite += other.nonFinite;
        if (other.digits.length > 0) {
            int at = reserve(other.firstDigit, other.digits.length);
            for (int i = 0; i < other.digits.length; i++) {
                digits[at + i] += other.digits[i];
            }
            count(other.additions + 1);
        }
    }

    /** Returns whether every term was finite. */
    public boolean isFinite() {
        return nonFinite == 0;
    }

    /** Returns the sum of the finite terms. */
    public BigDecimal value() {
        BigInteger units = BigInteger.ZERO;
        for (int i = digits.length - 1; i >= 0; i--) {
            units = units.shiftLeft(DIGIT_BITS).add(BigInteger.valueOf(digits[i]));
        }
        if (units.signum() == 0) {
            return BigDecimal.ZERO;
        }
        int zeros = units.getLowestSetBit();
        int exponent = firstDigit * DIGIT_BITS + LOWEST_EXPONENT + zeros;
        BigInteger odd = units.shiftRight(zeros);
        // 2^-k = 5^k / 10^k
        return exponent >= 0
                ? new BigDecimal(odd.shiftLeft(exponent))
                : new BigDecimal(odd.multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent);
    }

    /** Returns the sum divided by {@code divisor}. */
    public double over(long divisor) {
        if (!isFinite()) {
            return nonFinite;
        }
        return divisor == 0
                ? Double.NaN
                : value().divide(BigDecimal.valueOf(divisor), MathContext.DECIMAL128)
                        .doubleValue();
    }

    public void writeTo(DataOutput out) throws IOException {
        out.writeDouble(nonFinite);
        out.writeLong(additions);
        out.writeByte(firstDigit);
        out.writeByte(digits.length);
        for (long digit : digits) {
            out.writeLong(digit);
        }
    }

    /** Adds a sum that {@link #writeTo} wrote. */
    public void addFrom(DataInput in) throws IOException {
        ExactSum other = new ExactSum();
        other.nonFinite = in.readDouble();
        other.additions = in.readLong();
        other.firstDigit = in.readUnsignedByte();
        other.digits = new long[in.readUnsignedByte()];
        for (int i = 0; i < other.digits.length; i++) {
            other.digits[i] = in.readLong();
        }
        add(other);
    }

    /** Makes room for {@code length} digits from digit number {@code first}, and returns its index. */
    private int reserve(int first, int length) {
        if (digits.length == 0) {
            firstDigit = first;
        }
        if (first < firstDigit || first + length > firstDigit + digits.length) {
            int start = Math.min(first, firstDigit);
            long[] wider = new long[Math.max(first + length, firstDigit + digits.length) - start];
            System.arraycopy(digits, 0, wider, firstDigit - start, digits.length);
            digits = wider;
            firstDigit = start;
        }
        return first - firstDigit;
    }

    private void count(long added) {
        additions += added;
        if (additions > CARRY_INTERVAL) {
            if (Math.abs(digits[digits.length - 1]) > CARRY_INTERVAL) {
                reserve(firstDigit, digits.length + 1);
            }
            for (int i = 0; i < digits.length - 1; i++) {
                digits[i + 1] += digits[i] >> DIGIT_BITS;
                digits[i] &= DIGIT_MASK;
            }
            additions = 1;
        }
    }
}
