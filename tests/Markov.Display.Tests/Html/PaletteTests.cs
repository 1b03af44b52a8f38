namespace Markov.Display.Tests;

public class PaletteTests
{
    // Machado, Oliveira and Fernandes (2009): what linear RGB becomes with one kind of cone missing.
    private static readonly Dictionary<string, double[][]> Sights = new()
    {
        ["ordinary"] =
        [
            [1, 0, 0],
            [0, 1, 0],
            [0, 0, 1],
        ],
        ["protanopia"] =
        [
            [0.1523, 1.0526, -0.2049],
            [0.1145, 0.7863, 0.0992],
            [-0.0039, -0.0481, 1.052],
        ],
        ["deuteranopia"] =
        [
            [0.3673, 0.8606, -0.228],
            [0.2801, 0.6725, 0.0474],
            [-0.0118, 0.0429, 0.9689],
        ],
        ["tritanopia"] =
        [
            [1.2555, -0.0767, -0.1788],
            [-0.0784, 0.9308, 0.1476],
            [0.0047, 0.6914, 0.3039],
        ],
    };

    private static readonly double[][] ToXyzOverWhite =
    [
        [0.4339, 0.3762, 0.1899],
        [0.2126, 0.7152, 0.0722],
        [0.0177, 0.1095, 0.8728],
    ];

    public static TheoryData<string> Names => [.. Sights.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Colors_ToAnyReader_DifferFromEachOtherAndFromBothBackgrounds(string sight)
    {
        double[][] seen =
        [
            .. Enumerable
                .Range(0, Palette.Count)
                .Select(Palette.At)
                .Concat(["#ffffff", "#1f1f1f"])
                .Select(color => Lab(color, Sights[sight])),
        ];
        var distances = seen.SelectMany(
            (first, i) => seen.Take(i).Select(second => Math.Sqrt(first.Zip(second, (a, b) => (a - b) * (a - b)).Sum()))
        );

        // About 2 is the least difference that can be noticed.
        Assert.InRange(distances.Min(), 15, double.MaxValue);
    }

    private static double[] Lab(string color, double[][] sight)
    {
        double[] linear =
        [
            .. Convert
                .FromHexString(color[1..])
                .Select(level => level / 255.0)
                .Select(c => c <= 0.04045 ? c / 12.92 : Math.Pow((c + 0.055) / 1.055, 2.4)),
        ];
        double[] f =
        [
            .. Times(ToXyzOverWhite, Times(sight, linear))
                .Select(c => c > 0.008856 ? Math.Cbrt(c) : (7.787 * c) + (16.0 / 116)),
        ];
        return [(116 * f[1]) - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])];
    }

    private static double[] Times(double[][] matrix, double[] color) =>
        [.. matrix.Select(row => Math.Clamp(row.Zip(color, (a, b) => a * b).Sum(), 0, 1))];
}
