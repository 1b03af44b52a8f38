using System.Numerics;

namespace Markov.Display;

/// <summary>
/// A probability tree from left to right, one path per row, with each path's product at its end and their total below.
/// </summary>
internal sealed class TreePicture<T>
    where T : INumberBase<T>
{
    public const int MostPaths = 36;
    private const double MostWidth = 1100;
    private const double Pitch = 29;
    private const double NodeHeight = 22;
    private const double Fan = 42;
    private const double WidestName = 96;
    private const double WidestFormula = 420;

    private readonly PathTree<T> tree;
    private readonly HashSet<ChainPath<T>> selected;
    private readonly LabelStyle style;
    private readonly int steps;
    private readonly double nodeWidth;
    private readonly double stride;

    private TreePicture(PathTree<T> tree)
    {
        (this.tree, selected, steps) = (tree, [.. tree.Paths], tree.AllPaths[0].Factors.Count);
        style = LabelStyle.For(tree.Chain.Entries.Entries().Select(entry => entry.Value));
        nodeWidth = Math.Max(
            NodeHeight + 4,
            16 + tree.AllPaths.SelectMany(path => path.States).Max(state => TextWidth.Of(Name(state)))
        );
        stride =
            nodeWidth
            + Fan
            + 14
            + tree.AllPaths.SelectMany(path => path.Factors)
                .Select(factor => Label(style.Write(factor)).Size.Width)
                .DefaultIfEmpty()
                .Max();
    }

    private bool IsSelection => selected.Count < tree.AllPaths.Count;

    private double TreeWidth => (steps * stride) + nodeWidth;

    /// <summary>The figure, or null if the tree is too tall or too wide to read.</summary>
    public static Figure? Of(PathTree<T> tree) =>
        tree.AllPaths.Count <= MostPaths && new TreePicture<T>(tree) is var picture
            ? picture.Draw(withProducts: true) ?? picture.Draw(withProducts: false)
            : null;

    private static string Name(State state) => TextWidth.Fit(state.Name, WidestName);

    private static MathLabel Label(Formula formula) => new(formula, stacked: false, WidestFormula);

    private Drawing? Draw(bool withProducts)
    {
        var paths = tree.AllPaths;
        var products = paths
            .Select(path =>
                Label(
                    withProducts && steps > 1
                        ? Formula.Of(
                            Formula.Join(
                                Formula.Times,
                                path.Factors.Select(factor => Formula.Factor(style.Write(factor)))
                            ),
                            Sign(path.Probability)
                        )
                        : Formula.Of()
                )
            )
            .ToList();
        var values = paths.Select(path => Label(style.Write(path.Probability))).ToList();
        var total = Label(Total());
        var caption = IsSelection ? $"Total of {Wording.Count(selected.Count, "highlighted path")}" : "Total";
        var column = Math.Max(TreeWidth + 26 + products.Max(product => product.Size.Width), TextWidth.Of(caption) + 24);
        var right =
            column + Math.Max(Math.Max(values.Max(value => value.Size.Width), total.Size.Width * 1.08), 60) + 10;
        if (right > MostWidth)
        {
            return null;
        }

        var rows = paths.Select(Row);
        var headings = Enumerable
            .Range(0, steps + 1)
            .Select(step =>
                Shapes.Caption(new((step * stride) + (nodeWidth / 2), -Pitch - 2), step == 0 ? "start" : $"step {step}")
            );
        var rule = ((paths.Count - 0.5) * Pitch) + 4;
        Markup heading = $"{headings}{Shapes.Caption(new(column, -Pitch - 2), "probability", "start")}";
        Markup footing =
            $"{Shapes.Line(new(Math.Min(TreeWidth + 14, column - 12), rule), new(right, rule), 0.6)}"
            + $"{Shapes.Text(new(column - 12, rule + 16), caption, "end")}"
            + $"<g font-weight='bold'>{total.At(new(column, rule + 16), "start")}</g>";
        var routes = string.Concat(tree.Paths.Select(path => $"{path.Route}: {style.Write(path.Probability)}. "));
        return new(
            $"Paths of {Wording.Count(steps, "step")} from {Wording.Shorten(paths[0].States[0].Name)}",
            $"A probability tree with {Wording.Count(paths.Count, "path")}. {routes}{caption}: {Total()}.",
            Box.Around([new(new(-6, -Pitch - 12), 0, 0), new(new(right + 2, rule + 28), 0, 0)]),
            $"{heading}{Subtree(0, paths.Count, 0).Picture}{rows}{footing}"
        );

        Markup Row(ChainPath<T> path, int row)
        {
            var band = IsSelection && selected.Contains(path) ? Band(row, right) : null;
            var product = products[row].At(new(column - 4, row * Pitch), "end");
            var value = values[row].At(new(column, row * Pitch), "start");
            return $"{band}<g{Emphasis(selected.Contains(path))}>{product}{value}</g>";
        }
    }

    private Formula Sign(T value) =>
        value is Fraction exact
        && !LabelStyle.IsShortDecimal(exact)
        && style.Write(value).ToString() != Formula.Of(value).ToString()
            ? Formula.About
            : Formula.EqualTo;

    // The total is the answer, so it is given both exactly and as a decimal.
    private Formula Total() =>
        TableEntry.AsNumber(tree.Probability) switch
        {
            (_, { } rounded)
                when style.UsesDecimals && tree.Probability is Fraction value && LabelStyle.IsShortDecimal(value) =>
                rounded,
            var (exact, rounded) when rounded is not null => Formula.Of(
                exact,
                tree.Probability is Fraction value && LabelStyle.IsShortDecimal(value)
                    ? Formula.EqualTo
                    : Formula.About,
                rounded
            ),
            var other => other?.Main ?? Formula.Of(tree.Probability),
        };

    private Markup Band(int row, double right) =>
        Shapes.Rectangle(
            new(new((TreeWidth + 14 + right) / 2, row * Pitch), right - TreeWidth - 14, NodeHeight + 2, 4),
            $"fill='{Palette.Of(tree.AllPaths[row].End)}' fill-opacity='.16'"
        );

    private static Markup? Emphasis(bool isSelected) => isSelected ? null : Markup.Of($" opacity='.55'");

    /// <summary>The node that some neighbouring paths share at a step, with all that branches from it.</summary>
    private (Markup Picture, double Y, bool IsSelected) Subtree(int first, int count, int step)
    {
        var paths = tree.AllPaths;
        var children = Enumerable
            .Range(first, step == steps ? 0 : count)
            .GroupBy(row => paths[row].States[step + 1])
            .Select(rows => (Path: paths[rows.First()], Tree: Subtree(rows.First(), rows.Count(), step + 1)))
            .ToList();
        var y = children.Count == 0 ? first * Pitch : (children[0].Tree.Y + children[^1].Tree.Y) / 2;
        var isSelected = paths.Skip(first).Take(count).Any(selected.Contains);
        var (state, box) = (
            paths[first].States[step],
            new Box(new((step * stride) + (nodeWidth / 2), y), nodeWidth, NodeHeight, NodeHeight / 2)
        );
        var branches = children.Select(child =>
            Markup.Of(
                $"{Branch(box, child.Tree.Y, child.Path.Factors[step], child.Tree.IsSelected)}{child.Tree.Picture}"
            )
        );
        Markup node =
            $"<g class='mk-node'{Emphasis(isSelected)}><title>{state.Name}</title>"
            + $"{Shapes.Rectangle(box, Shapes.Tint(Palette.Of(state), 1.5))}{Shapes.Text(box.Center, Name(state))}</g>";
        return ($"{branches}{node}", y, isSelected);
    }

    // A branch fans out and then runs level, so its label always has a clear place above it.
    private Markup Branch(Box parent, double y, T probability, bool isSelected)
    {
        var (x, end) = (parent.Right, parent.Left + stride);
        var (opacity, width) = IsSelection && isSelected ? (0.85, 2) : (0.55, 1.1);
        Markup fan = $"M{x + 1} {parent.Center.Y}C{x + (Fan / 2)} {parent.Center.Y} {x + (Fan / 3)} {y} {x + Fan} {y}";
        Markup line =
            $"<path d='{fan}H{end - 1}' fill='none' stroke='currentColor' "
            + $"stroke-opacity='{opacity:0.##}' stroke-width='{width}'/>";
        var label = Label(style.Write(probability)).At(new((x + Fan + end - 4) / 2, y - 10));
        return $"<g class='mk-arrow'{Emphasis(isSelected)}>{line}{label}</g>";
    }
}
