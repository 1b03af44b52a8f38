using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>The names that could finish a word, in the order in which a student is likely to want them.</summary>
/// <param name="model">The cell.</param>
/// <param name="name">Stands in the word's place.</param>
/// <param name="typed">The word's first letters.</param>
internal sealed class WantedNames(SemanticModel model, SimpleNameSyntax name, string typed)
{
    private readonly NameLookup lookup = new(model, name);

    private enum Rank
    {
        BlocksKeyword,
        Students,
        Argument,
        CoursesCall,
        CoursesType,
        Keyword,
        OtherCall,
        OtherType,
        OnEveryObject,
    }

    public IEnumerable<Completion> InOrder() =>
        Offers()
            .OrderByDescending(IsExpected)
            .ThenBy(offer => offer.Rank)
            .ThenByDescending(offer => offer.Item.Label.StartsWith(typed, StringComparison.Ordinal))
            .Select(offer => offer.Item)
            .DistinctBy(item => item.Label);

    private static Rank RankOf(ISymbol symbol) =>
        symbol switch
        {
            _ when IsOnEveryObject(symbol) => Rank.OnEveryObject,
            IFieldSymbol { ContainingType.IsTupleType: true } item => RankInTuple(item),
            _ when Symbols.IsStudents(symbol) => Rank.Students,
            INamespaceOrTypeSymbol when IsCoursesOwnType(symbol) => Rank.CoursesType,
            INamespaceOrTypeSymbol => Rank.OtherType,
            _ when Symbols.IsCourses(symbol) || Symbols.IsKernelsHelper(symbol) => Rank.CoursesCall,
            _ => Rank.OtherCall,
        };

    private static Rank RankInTuple(IFieldSymbol item) =>
        item.IsExplicitlyNamedTupleElement ? Rank.Students : Rank.OtherCall;

    // Nobody types the name of a class that only holds extension methods.
    private static bool IsCoursesOwnType(ISymbol symbol) =>
        Symbols.IsCourses(symbol) && symbol is INamedTypeSymbol { MightContainExtensionMethods: false };

    private static bool IsOnEveryObject(ISymbol symbol) =>
        symbol is IMethodSymbol method
        && (
            method.Name is nameof(Equals) or nameof(ReferenceEquals) or nameof(GetHashCode) or nameof(GetType)
            || method.Name is nameof(ToString) or "GetEnumerator" or "Deconstruct"
            || method.ReducedFrom?.Parameters[0].Type
                is ITypeParameterSymbol
                    or { SpecialType: SpecialType.System_Object }
        );

    private static string KindOf(ISymbol symbol) =>
        symbol switch
        {
            _ when Symbols.VariableType(symbol) is not null => "variable",
            // VS Code gives "method" the icon of plain text.
            IMethodSymbol => "function",
            IFieldSymbol { IsConst: true } => "constant",
            IPropertySymbol or IFieldSymbol => "property",
            INamespaceSymbol => "module",
            ITypeSymbol { TypeKind: TypeKind.Enum } => "enum",
            ITypeSymbol { TypeKind: TypeKind.Struct } => "struct",
            ITypeSymbol { TypeKind: TypeKind.Interface } => "interface",
            ITypeSymbol => "class",
            _ => "variable",
        };

    // WriteLine() compiles, but whoever types it has something to print, and the cursor would be past the parentheses.
    private static bool IsWholeAlone(ISymbol[] forms) =>
        forms[0] is IMethodSymbol { ReturnsVoid: true } ? forms.All(TakesNothing) : forms.Any(TakesNothing);

    private static bool TakesNothing(ISymbol form) =>
        form is IMethodSymbol method
        && method.Parameters.All(parameter => parameter.IsOptional || (parameter.IsParams && Draws(method)))
        && !Signatures.NeedsTypeArguments(method);

    // A figure's list only narrows what is drawn, as in Chart("rain"). Elsewhere, as in Hitting(…), a list is needed.
    private static bool Draws(IMethodSymbol method) => Symbols.IsCourses(method) && method.Name is "Chart" or "Diagram";

    private IEnumerable<(Rank Rank, Completion Item)> Offers() =>
        name.Parent is NameColonSyntax { Parent: ArgumentSyntax { Parent: ArgumentListSyntax list } named }
            ? FreeFor(named, list).Select(parameter => OfferArgument(parameter, ""))
            : Arguments().Concat(Declared()).Concat(FittingKeywords());

    private bool Fits(string candidate) => candidate.StartsWith(typed, StringComparison.OrdinalIgnoreCase);

    // Enter takes the first item, so a word that is already whole must be that item. With no word, the arguments lead.
    private bool IsExpected((Rank Rank, Completion Item) offer) =>
        typed.Length == 0 ? offer.Rank == Rank.Argument : offer.Item.Label == typed;

    // A function that is handed over is not called.
    private bool IsHandedOver(ISymbol function)
    {
        var whole = Receivers.Before(name) is null ? name : name.Parent!;
        if (whole.Parent is not ArgumentSyntax { Parent: ArgumentListSyntax list } argument)
        {
            return model.GetTypeInfo(whole).ConvertedType is { TypeKind: TypeKind.Delegate };
        }

        var taker = (list.Parent as InvocationExpressionSyntax)?.Expression.GetLastToken().ValueText ?? "";
        if (taker == "nameof" || (CourseCalls.HandsIn(taker) && Symbols.IsStudents(function)))
        {
            return true;
        }

        var wanted = new CallSite(model, list).ParametersOf(argument).ToList();
        return wanted.Count > 0 && wanted.All(parameter => parameter.Type.TypeKind == TypeKind.Delegate);
    }

    // Its arguments have been written, or at least begun.
    private bool IsFollowedByArguments()
    {
        var last = name.GetLastToken();
        var next = last.GetNextToken(includeSkipped: true);
        var beginsAValue = next.Parent is LiteralExpressionSyntax || next.IsKind(SyntaxKind.IdentifierToken);
        var isOnSameLine = !last.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia);
        return name is GenericNameSyntax || (isOnSameLine && (beginsAValue || next.IsKind(SyntaxKind.OpenParenToken)));
    }

    private IEnumerable<(Rank Rank, Completion Item)> Arguments()
    {
        if (name.Parent is not ArgumentSyntax { NameColon: null, Parent: ArgumentListSyntax list } argument)
        {
            return [];
        }

        return FreeFor(argument, list).Select(parameter => OfferArgument(parameter, ": "));
    }

    private IEnumerable<IParameterSymbol> FreeFor(ArgumentSyntax argument, ArgumentListSyntax list) =>
        new CallSite(model, list).FreeFor(argument).Where(parameter => Fits(parameter.Name));

    // A student who types a word in .NET's calls, such as Math.Max, seldom means the name of a parameter.
    private static (Rank, Completion) OfferArgument(IParameterSymbol parameter, string colon)
    {
        var text = Signatures.Escaped(parameter.Name) + colon;
        var rank = Symbols.IsCourses(parameter) ? Rank.Argument : Rank.OtherCall;
        return (rank, new(text.TrimEnd(), text, "variable", Signatures.Of(parameter)));
    }

    private IEnumerable<(Rank Rank, Completion Item)> Declared() =>
        lookup
            .Candidates()
            .Where(symbol => Fits(symbol.Name) && symbol.CanBeReferencedByName && !Symbols.IsHidden(symbol))
            .GroupBy(symbol => symbol.Name)
            .OrderBy(forms => forms.Key, StringComparer.OrdinalIgnoreCase)
            .Select(forms => Offer([.. forms]));

    private (Rank, Completion) Offer(ISymbol[] forms)
    {
        var best = forms.MinBy(RankOf)!;
        var label = Signatures.Escaped(best.Name);
        var isCalled = best is IMethodSymbol && IsWholeAlone(forms) && !IsFollowedByArguments() && !IsHandedOver(best);
        return (RankOf(best), new(label, isCalled ? $"{label}()" : label, KindOf(best), Signatures.Of(best)));
    }

    private IEnumerable<(Rank Rank, Completion Item)> FittingKeywords()
    {
        var allowed = Receivers.Before(name) is null ? Keywords.Fitting(typed) : [];
        return allowed.Select(keyword =>
            (BeginsAStudentsName(keyword.Label) ? Rank.BlocksKeyword : Rank.Keyword, keyword)
        );
    }

    // VS Code narrows the list that it got at the first letter, so Enter after `do` would take a variable called `down`.
    private bool BeginsAStudentsName(string keyword) =>
        Keywords.OpensABlock(keyword)
        && name.Parent is ExpressionStatementSyntax
        && lookup
            .Candidates()
            .Where(Symbols.IsStudents)
            .Any(own => own.Name.StartsWith(keyword, StringComparison.Ordinal));
}
