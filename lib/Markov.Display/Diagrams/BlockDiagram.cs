namespace Markov.Display;

/// <summary>
/// A reliability block diagram: the system works while a route of working units leads from left to right. Diagrams
/// nest, as in <c>BlockDiagram.Series("pump", BlockDiagram.Parallel("filter 1", "filter 2"))</c>.
/// </summary>
public sealed class BlockDiagram : Figure
{
    private const int MostUnits = 24;

    private readonly Wiring wiring;

    private BlockDiagram(string title, Wiring wiring)
        : base(title, $"A block diagram. The system needs {wiring.Words}.") => this.wiring = wiring;

    /// <summary>Parts that are all needed.</summary>
    /// <param name="parts">Names of units, or other block diagrams.</param>
    /// <exception cref="MarkovException">There are no parts, or more than 24 units.</exception>
    public static BlockDiagram Series(params object[] parts) =>
        new(Heading("In series", parts), Wiring.InSeries(Read(parts)));

    /// <summary>Parts of which any one is enough.</summary>
    /// <inheritdoc cref="Series"/>
    public static BlockDiagram Parallel(params object[] parts) =>
        new(Heading("In parallel", parts), Wiring.InParallel(Read(parts), needed: 1));

    /// <summary>Parts of which at least <paramref name="needed"/> must work.</summary>
    /// <param name="needed">k, from 1 to the number of parts.</param>
    /// <param name="parts">Names of units, or other block diagrams.</param>
    /// <exception cref="MarkovException">
    /// There are no parts or more than 24 units, or <paramref name="needed"/> is out of range.
    /// </exception>
    public static BlockDiagram KOutOfN(int needed, params object[] parts)
    {
        var wirings = Read(parts);
        return new(
            Heading($"{Wording.Whole(needed)} out of {wirings.Length}", parts),
            Wiring.InParallel(wirings, Require.Count(needed, "parts needed", 1, wirings.Length))
        );
    }

    internal override Markup Draw()
    {
        const double Lead = 14;
        var (left, right) = (new Point(-Lead, 0), new Point(wiring.Width + Lead, 0));
        Point[] terminals = [left, right];
        Markup wires = $"{Wiring.Wire(left, default)}{wiring.At(default)}{Wiring.Wire(new(wiring.Width, 0), right)}";
        var dots = terminals.Select(end => Markup.Of($"<circle cx='{end.X}' r='4'/>"));
        return Drawing.Frame(
            this,
            new(new(wiring.Width / 2, 0), wiring.Width + (2 * Lead) + 12, wiring.Height + 6),
            $"{wires}{dots}"
        );
    }

    private static string Heading(string simple, object[] parts) =>
        parts.Any(part => part is BlockDiagram) ? "Block diagram" : simple;

    private static Wiring[] Read(object[] parts)
    {
        Wiring[] wirings =
        [
            .. StateSet
                .Flatten(parts)
                .Take(MostUnits + 1)
                .Select(part => part is BlockDiagram inner ? inner.wiring : Wiring.Unit(State.NameOf(part))),
        ];
        return wirings.Select(part => part.Units).Sum() is > 0 and <= MostUnits
            ? wirings
            : throw new MarkovException(
                $"A block diagram takes from 1 to {MostUnits} units, "
                    + $"and this has {(wirings.Length == 0 ? "none" : "more")}. "
                    + $"Name its units, or groups of them, as in Series(\"pump\", \"filters\")."
            );
    }
}
