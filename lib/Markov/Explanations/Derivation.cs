namespace Markov;

/// <summary>A derivation as it is being written, in numbered steps.</summary>
internal sealed class Derivation(Prose title)
{
    private readonly List<Block> blocks = [new Block.Heading(title)];
    private int steps;

    public void Step(string heading) => blocks.Add(Working.Step(++steps, heading));

    public void Say(Prose text) => blocks.Add(new Block.Paragraph(text));

    public void Show(params IEnumerable<Formula> lines) => blocks.Add(new Block.Equations([.. lines]));

    public void Add(params IEnumerable<Block> more) => blocks.AddRange(more);

    public Report ToReport() => new(blocks);
}
