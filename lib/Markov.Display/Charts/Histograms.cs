namespace Markov.Display;

/// <summary>Sorts samples into bars of total area 1.</summary>
internal static class Histograms
{
    private const int MostBins = 500;
    private const int MostWholeValues = 60;

    public static Plot Of(double[] samples, string name, int? bins)
    {
        if (Array.FindIndex(samples, sample => !Scale.CanShow(new(""), sample)) is >= 0 and var bad)
        {
            throw new MarkovException(
                $"Sample number {Wording.Whole(bad + 1)} is {Decimals.Text(samples[bad])}, "
                    + $"which has no place in a histogram. Leave such samples out with Where(...)."
            );
        }

        if (bins is < 1 or > MostBins)
        {
            throw new MarkovException($"A histogram has from 1 to {MostBins} bins, not {Wording.Whole(bins.Value)}.");
        }

        var (least, most) = (samples.Min(), samples.Max());
        var (start, width) = Bins(least, most, samples.All(double.IsInteger), samples.Length, bins);
        var counts = new double[bins ?? (Place(most) + 1)];
        foreach (var sample in samples)
        {
            counts[Math.Min(Place(sample), counts.Length - 1)]++;
        }

        var isPerValue = width == 1 && double.IsInteger(start + 0.5);
        double[] middles = [.. counts.Select((_, i) => start + ((i + 0.5) * width))];
        var bars = new Series(
            SeriesKind.Bars,
            name,
            middles,
            [.. counts.Select(count => count / (samples.Length * width))]
        )
        {
            Breadth = width,
            Opacity = 0.45,
            Tips = [.. middles.Select((x, i) => $"{BinName(x)}: {Wording.Count((long)counts[i], "sample")}")],
        };
        return new(
            new(new("value"), new(isPerValue ? "share" : "density"), bars),
            $"Histogram of {Wording.Count(samples.Length, "sample")}"
        );

        string BinName(double middle) =>
            isPerValue
                ? PlotText.Of(middle)
                : $"{PlotText.Of(middle - (width / 2))} to {PlotText.Of(middle + (width / 2))}";

        // The nudge keeps 0.3 in the bin that starts at 0.3.
        int Place(double sample) => Math.Max(0, (int)Math.Floor(((sample - start) / width) + 1e-9));
    }

    private static (double Start, double Width) Bins(double least, double most, bool areWhole, int samples, int? bins)
    {
        if (most - least <= Math.Abs(most) * 1e-12)
        {
            var only = Math.Max(1, Math.Abs(most) * 1e-6);
            return (least - (only / 2), only);
        }

        if (bins is { } count)
        {
            return (least, (most - least) / count);
        }

        // Bars in proportion to the cube root of the count, of a width that reads well. Edges fall between whole
        // numbers, so that every bar spans as many of them.
        var width = Scale.Step((most - least) / Math.Clamp(4 * Math.Cbrt(samples), 6, MostWholeValues), areWhole);
        return areWhole
            ? (least - 0.5, most - least < MostWholeValues ? 1 : width)
            : (Math.Floor(least / width) * width, width);
    }
}
