using System.Numerics;

namespace Markov;

/// <summary>A filter with finitely many taps, which is a convolution.</summary>
internal static class LinearFilter
{
    private const int MostTaps = 10_000;

    public static T[] ReadTaps<T>(object[] given)
        where T : INumberBase<T>
    {
        var items = given is [string text]
            ? text.Trim()
                .Trim('[', ']')
                .Split([' ', '\t', ';'], StringSplitOptions.RemoveEmptyEntries)
                .Select(tap => tap.TrimEnd(','))
            : StateSet.Flatten(given);
        T[] taps = [.. items.Select(Arithmetic<T>.From)];
        Require.Count(taps.Length, "taps", 1, MostTaps);
        if (taps.All(T.IsZero))
        {
            throw new MarkovException(
                "Every tap is 0. If you wrote them as divisions of whole numbers, "
                    + "note that 1 / 2 is 0 in C#: write 0.5 or Frac(1, 2)."
            );
        }

        return taps.All(T.IsFinite)
            ? taps
            : throw new MarkovException("A tap is infinite or NaN, but each must be a finite number.");
    }

    /// <summary>
    /// Σ tapsᵢ · inputₖ₋ᵢ for k from <paramref name="start"/> up to <paramref name="end"/>. The input is 0 outside its
    /// range.
    /// </summary>
    public static T[] Convolve<T>(T[] input, T[] taps, int start, int end)
        where T : INumberBase<T>
    {
        var output = new T[end - start];
        for (var k = start; k < end; k++)
        {
            if (k % 1024 == 0)
            {
                Work.Checkpoint();
            }

            var sum = T.Zero;
            for (var i = Math.Max(0, k - input.Length + 1); i < taps.Length && i <= k; i++)
            {
                sum += taps[i] * input[k - i];
            }

            output[k - start] = sum;
        }

        return output;
    }
}
