using System.Numerics;

namespace Markov.Display;

/// <summary>Pictures in a plane, with the same unit on both axes.</summary>
public static class PlaneChartMethods
{
    private const int MostStarts = 30;
    private const int SimplexSteps = 40;

    private static readonly double[][] UsualStarts =
    [
        [1, 0],
        [0, 1],
        [0.5, 0],
        [1.2, 0.3],
        [0, 1.5],
    ];
    private static readonly (double X, double Y)[] Corners = [(0, 0), (1, 0), (0.5, Math.Sqrt(0.75))];

    /// <summary>
    /// The eigenvalues in the complex plane: inside the unit circle for P, and left of the imaginary axis for Q. A
    /// dashed line marks the spectral gap.
    /// </summary>
    /// <exception cref="MarkovException">The eigenvalues are symbolic.</exception>
    public static Plot Chart<T>(this Spectrum<T> spectrum)
        where T : INumberBase<T>
    {
        Complex[] values = [.. spectrum.Select(value => value.ToComplex())];
        var isDiscrete = values.Max(value => value.Real) > 0.5 && values.All(value => value.Magnitude < 1.5);
        var size = values.Max(value => Math.Max(-value.Real, 2 * Math.Abs(value.Imaginary)));
        var reach = !isDiscrete && size > 0 ? size : 1;
        var distinct = values
            .GroupBy(value => (Math.Round(value.Real / reach, 6), Math.Round(value.Imaginary / reach, 6)))
            .Select(same => (At: same.First(), Count: same.Count()))
            .ToList();
        var second = values
            .Select(value => isDiscrete ? value.Magnitude : value.Real)
            .OrderDescending()
            .Skip(1)
            .DefaultIfEmpty(double.NaN)
            .First();
        Series[] guides = isDiscrete
            ?
            [
                Circle("", 1, null),
                .. second is > 1e-9 and < 1 - 1e-9
                    ? [Circle($"second modulus {PlotText.Of(second)}", second, Series.Dashes[0])]
                    : Array.Empty<Series>(),
            ]
            :
            [
                Series.Vertical(0) with
                {
                    Dash = null,
                },
                .. second < -1e-9 * reach
                    ? [Series.Vertical(second, $"spectral gap {PlotText.Of(-second)}")]
                    : Array.Empty<Series>(),
            ];
        var dots = new Series(
            SeriesKind.Points,
            "eigenvalue",
            [.. distinct.Select(value => value.At.Real)],
            [.. distinct.Select(value => value.At.Imaginary)]
        )
        {
            Weight = distinct.Count > 30 ? 1 : 3,
        };
        var repeats = distinct
            .Where(value => value.Count > 1 && distinct.Count <= 12)
            .Select(value =>
                Series.Label($"×{value.Count}", value.At.Real, value.At.Imaginary + (0.02 * reach), Side.Above)
            );
        var (x, y) = isDiscrete
            ? ((-1.15, 1.15), (-1.15, 1.15))
            : ((-1.12 * reach, 0.12 * reach), (-0.56 * reach, 0.56 * reach));
        return new(
            new(new("real part") { Range = x }, new("imaginary part") { Range = y }, [.. guides, dots, .. repeats])
            {
                IsSquare = true,
                Height = 300,
            },
            $"Eigenvalues of {(isDiscrete ? "P" : "Q")}",
            $"The complex plane with the eigenvalues {Wording.List(spectrum.Select(value => value.ToString()))}."
        );
    }

    /// <summary>
    /// The flow x′ = xQ of a two-state chain: each start slides to the line of equilibria, and the simplex is never
    /// left.
    /// Give starts as <c>PhasePortrait([1, 0], [0.2, 1.3])</c>, or take five on and off the simplex.
    /// </summary>
    /// <exception cref="MarkovException">
    /// The chain is symbolic, never moves or has not two states, or a start has not two coordinates.
    /// </exception>
    public static Plot PhasePortrait<T>(this ContinuousChain<T> chain, params double[][] starts)
        where T : INumberBase<T>
    {
        RequireStates(chain, 2, "A phase portrait");
        starts = starts.Length == 0 ? UsualStarts : starts;
        if (
            starts.Length > MostStarts
            || starts.Any(start => start.Length != 2 || !start.All(x => Math.Abs(x) < 1e100))
        )
        {
            throw new MarkovException(
                $"A phase portrait takes up to {MostStarts} starts of two finite coordinates each, "
                    + $"as in PhasePortrait([1, 0], [0.2, 1.3])."
            );
        }

        var v = chain.Stationary().Vector.ToDouble().Values;
        double[][] ends = [.. starts.Select(start => new[] { start.Sum() * v[0], start.Sum() * v[1] })];
        double[] all = [0, 1, .. starts.Concat(ends).SelectMany(point => point)];
        var margin = 0.07 * (all.Max() - all.Min());
        var (range, far) = ((all.Min() - margin, all.Max() + margin), 4 * all.Max(Math.Abs));
        Series[] series =
        [
            Series.Guide("simplex", [1, 0], [0, 1]) with
            {
                Color = Palette.Amber,
                Weight = 12,
                Opacity = 0.28,
            },
            Series.Guide("equilibria", [-far * v[0], far * v[0]], [-far * v[1], far * v[1]], Series.Dashes[0]),
            .. starts
                .Zip(ends)
                .SelectMany(run =>
                    Travel(
                        "flow",
                        [run.First[0], run.Second[0]],
                        [run.First[1], run.Second[1]],
                        Palette.Blue,
                        hasDots: false
                    )
                ),
            new(SeriesKind.Points, "stationary vector", [v[0]], [v[1]]) { Color = Palette.Red, Weight = 3 },
        ];
        return new(
            new(
                new($"x₀: {chain.States[0]}") { Range = range },
                new($"x₁: {chain.States[1]}") { Range = range },
                series
            )
            {
                IsSquare = true,
                Height = 340,
            },
            "Phase portrait",
            $"The plane of x₀ and x₁. {Wording.Count(starts.Length, "start")} slide parallel to the "
                + $"simplex, towards the line of equilibria through ({PlotText.Of(v[0])}, {PlotText.Of(v[1])})."
        );
    }

    /// <summary>
    /// The distribution of a three-state chain as a point that moves in a triangle, whose corners are the certain
    /// states.
    /// </summary>
    /// <param name="chain">A chain with three states, in discrete or continuous time.</param>
    /// <param name="from">States or distributions to start from; by default, the three corners.</param>
    /// <exception cref="MarkovException">The chain is symbolic, or has not three states.</exception>
    public static Plot SimplexChart<T>(this Chain<T> chain, params object[] from)
        where T : INumberBase<T>
    {
        RequireStates(chain, 3, "A triangle");
        object[] given = from switch
        {
            [StateSet states] => [.. states],
            [] => [.. chain.States],
            _ => from,
        };
        Require.Count(given.Length, "starts", 1, MostStarts);
        var numeric = chain is DiscreteChain<T> discrete
            ? (Chain<double>)discrete.ToDouble()
            : ((ContinuousChain<T>)chain).ToDouble();
        var paths = given
            .Select(start => UserVector.ReadStart<double>(chain.States, start))
            .Select(start => Follow(numeric, start))
            .ToList();
        var travels = paths.SelectMany((path, i) => TravelInTriangle(numeric, path, i));
        double[][] rests = [.. numeric.Stationary().Vectors.Select(vector => vector.Values)];
        Series[] series =
        [
            Series.Guide("", [.. Corners.Select(corner => corner.X), 0], [.. Corners.Select(corner => corner.Y), 0]),
            .. travels,
            new(
                SeriesKind.Points,
                "stationary",
                [.. rests.Select(p => InTriangle(p).X)],
                [.. rests.Select(p => InTriangle(p).Y)]
            )
            {
                Color = Palette.Grey,
                Weight = 3,
                Tips = [.. rests.Select(Coordinates)],
            },
            .. Corners.Select(
                (corner, i) =>
                    Series.Label(
                        TextWidth.Fit(chain.States[i].Name, 130, Tick.FontSize),
                        corner.X,
                        corner.Y + (i == 2 ? 0.01 : -0.01),
                        i == 2 ? Side.Above : Side.Below
                    )
            ),
        ];
        var routes = paths.Select(path => $"A path leads from {Coordinates(path[0])} to {Coordinates(path[^1])}.");
        return new(
            new(
                new("") { Range = (-0.2, 1.2), IsBare = true },
                new("") { Range = (-0.08, 0.94), IsBare = true },
                series
            )
            {
                IsSquare = true,
                Height = 330,
            },
            "The distribution as a point in the triangle",
            $"A triangle with corners {Wording.List(chain.States.Select(state => state.Name))}. "
                + string.Join(" ", routes)
        );
    }

    private static void RequireStates<T>(Chain<T> chain, int count, string picture)
        where T : INumberBase<T>
    {
        if (chain.States.Count != count)
        {
            throw new MarkovException(
                $"{picture} needs a chain with {count} states, and this one has "
                    + $"{Wording.Whole(chain.States.Count)}. Evolve(...).Chart() works for any number."
            );
        }
    }

    private static double[][] Follow(Chain<double> chain, StateVector<double> start)
    {
        if (chain is DiscreteChain<double> discrete)
        {
            return [.. discrete.Evolve(start, SimplexSteps).Vectors.Select(vector => vector.Values)];
        }

        // Times grow geometrically, from well before the fastest mode has acted to well after the slowest.
        double[] rates =
        [
            .. chain.Eigenvalues().Select(value => -value.Real).Where(rate => rate > 0).DefaultIfEmpty(1),
        ];
        var times = UserNumbers.Spread(0.02 / rates.Max(), 12 / rates.Min(), isLog: true).Where((_, i) => i % 3 == 0);
        return
        [
            start.Values,
            .. times.Select(time => ((ContinuousChain<double>)chain).DistributionAt(time, start).Values),
        ];
    }

    private static (double X, double Y) InTriangle(double[] p) => (p[1] + (p[2] * Corners[2].X), p[2] * Corners[2].Y);

    private static string Coordinates(double[] p) =>
        $"({string.Join(", ", p.Select(x => PlotText.Of(Math.Round(x, 3))))})";

    private static Series Circle(string name, double radius, string? dash)
    {
        double[] angles = [.. Enumerable.Range(0, 91).Select(i => Math.Tau * i / 90)];
        return Series.Guide(
            name,
            [.. angles.Select(angle => radius * Math.Cos(angle))],
            [.. angles.Select(angle => radius * Math.Sin(angle))],
            dash
        );
    }

    /// <summary>A path with a dot at its start, and an arrowhead some way along it.</summary>
    private static IEnumerable<Series> Travel(
        string name,
        double[] x,
        double[] y,
        string color,
        bool hasDots,
        string[]? tips = null
    )
    {
        yield return new(SeriesKind.Line, name, x, y)
        {
            Color = color,
            HasDots = hasDots,
            Tips = tips,
        };
        yield return new(SeriesKind.Points, name, [x[0]], [y[0]]) { Color = color, IsGuide = true };
        double[] legs =
        [
            .. Enumerable.Range(1, x.Length - 1).Select(i => double.Hypot(x[i] - x[i - 1], y[i] - y[i - 1])),
        ];
        var (leg, ahead) = (0, hasDots ? 0.6 * legs[0] : 0.6 * legs.Sum());
        if (ahead > 0.02)
        {
            for (; ahead > legs[leg]; leg++)
            {
                ahead -= legs[leg];
            }

            var (dx, dy) = ((x[leg + 1] - x[leg]) / legs[leg], (y[leg + 1] - y[leg]) / legs[leg]);
            var (tipX, tipY) = (x[leg] + (ahead * dx), y[leg] + (ahead * dy));
            yield return new(SeriesKind.Arrowhead, name, [tipX - (0.02 * dx), tipX], [tipY - (0.02 * dy), tipY])
            {
                Color = color,
                IsGuide = true,
            };
        }
    }

    /// <summary>A path from a corner has that state's colour. Any other is coloured by its number.</summary>
    private static IEnumerable<Series> TravelInTriangle(Chain<double> chain, double[][] path, int number)
    {
        var corner = Array.IndexOf(path[0], 1);
        var name = $"from {(corner >= 0 ? chain.States[corner].Name : Coordinates(path[0]))}";
        return Travel(
            name,
            [.. path.Select(p => InTriangle(p).X)],
            [.. path.Select(p => InTriangle(p).Y)],
            corner >= 0 ? Palette.Of(chain.States[corner]) : Palette.At(3 + (number % 5)),
            chain.IsDiscrete,
            [.. path.Select(Coordinates)]
        );
    }
}
