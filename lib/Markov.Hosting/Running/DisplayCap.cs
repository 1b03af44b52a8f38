namespace Markov.Hosting;

/// <summary>
/// Passes on one cell's events until it has shown more than an editor can bear. The cell runs on, and its own value is
/// still shown. What it prints is cut inside the engine, by <see cref="PrintCap"/>.
/// </summary>
internal sealed class DisplayCap(Action<EngineEvent> pass)
{
    public const int MostDisplays = 500;
    public const int MostMegabytes = 20;

    private const long MostCharacters = MostMegabytes * 1_000_000L;

    private int displays;
    private long characters;
    private bool isFull;

    public void Add(EngineEvent happening)
    {
        if (happening.Type == "DisplayedValueProduced" && !IsForTheFront(happening))
        {
            AddDisplay(happening);
        }
        else if (
            happening.Type is "ReturnValueProduced" or "DisplayedValueUpdated"
            && SizeOf(happening) > MostCharacters
        )
        {
            pass(
                EngineEvent.Remark(
                    $"This value is not shown, because it takes over {MostMegabytes} MB. Show a part of it.\n"
                )
            );
        }
        else
        {
            pass(happening);
        }
    }

    private static long SizeOf(EngineEvent happening) => happening.Forms.Sum(form => (long)form.Content.Length);

    // Such as a request for input.
    private static bool IsForTheFront(EngineEvent happening) =>
        happening.Forms.Any(form => form.MimeType.StartsWith("application/vnd.markov.", StringComparison.Ordinal));

    private void AddDisplay(EngineEvent happening)
    {
        if (isFull)
        {
            return;
        }

        displays++;
        characters += SizeOf(happening);
        isFull = displays > MostDisplays || characters > MostCharacters;
        var notice =
            $"A cell shows at most {MostDisplays} values, or {MostMegabytes} MB, so the rest are left out. "
            + "The cell runs on: press Stop if it does not end.\n";
        pass(isFull ? EngineEvent.Remark(notice) : happening);
    }
}
