/** One size of a banded family: read the figures of its row, add integers. */
class BandedSize extends Size {
  constructor(family, place, starts) {
    super();
    this.family = family;
    this.place = place;
    this.diameter = place.diameter;
    this.pitch = place.pitch;
    this.starts = starts;
    this.name = family.spell(this.diameter, this.pitch, starts);
    this.plan = family.planned(this.diameter, this.pitch);
  }

  classNames(side) {
    const names = [...this.family.classes.values()].filter((each) => each.side === side).map((each) => each.name);
    return names.filter((name) => this.limitsOrNull(name, []));
  }

  limits(side, name, remarks) {
    name ??= this.defaultClass(side, remarks);
    // 6g6g is 6g.
    const wanted = this.family.classes.get(name.slice(0, 2) === name.slice(2) ? name.slice(2) : name);
    if (!wanted) throw unknownClass(this, side, name);
    try {
      return this.addUp(wanted, remarks);
    } catch (error) {
      throw error instanceof Dash ? dashedClass(this, side, name, error) : error;
    }
  }

  limitsOrNull(name, remarks) {
    const wanted = this.family.classes.get(name);
    try {
      return wanted ? this.addUp(wanted, remarks) : null;
    } catch (error) {
      if (error instanceof Dash || error instanceof ThreadError) return null;
      throw error;
    }
  }

  /** The family's default or, where that is a dash, the nearest finer class. */
  defaultClass(side, remarks) {
    const usual = this.family.defaultClass(side, this.diameter);
    const [grade, position] = [Number(usual[0]), usual.slice(1)];
    const finerOnes = Array.from({ length: grade }, (_, step) => `${grade - step}${position}`);
    const name = finerOnes.find((each) => this.isPrinted(each)) ?? usual;
    if (name !== usual) remarks.push({ kind: "default", text: this.family.messages.say("finer_default", usual, name) });
    return name;
  }

  isPrinted(name) {
    const wanted = this.family.classes.get(name);
    return Boolean(wanted && unlessUndefined(() => this.values(wanted, [])));
  }

  /** By symbol, every figure that the limits of a class are made of. */
  values(wanted, remarks) {
    const side = this.family.sides[wanted.side];
    const read = (symbol) => this.family.figures.read(symbol, this.place, remarks, wanted.position, side.gradeOf(symbol, wanted));
    const values = new Map(side.symbols.map((symbol) => [symbol, read(symbol)]));
    if (this.starts > 1) {
      const hundredths = values.get(side.pitchTolerance) * this.family.startsPercent(this.starts);
      values.set(side.pitchTolerance, Math.floor((hundredths + 50) / 100));
    }
    return values;
  }

  addUp(wanted, remarks) {
    const values = this.values(wanted, remarks);
    const limits = makeLimits(wanted.name, this.family.sides[wanted.side].recipes.map((terms) => this.total(terms, values)));
    if (limits.minor_min_um <= 0) throw unmakeable(this, "no_core", wanted.name);
    if (this.place.rowLine === null && !isInOrder(limits)) throw unmakeable(this, "out_of_order", wanted.name);
    return limits;
  }

  total(terms, values) {
    if (terms === null || terms.some(({ symbol }) => values.get(symbol) === null)) return null;
    return terms.reduce((total, { sign, symbol }) => total + sign * values.get(symbol), this.diameter);
  }

  designation(internal, external) {
    return `${this.name}-${[internal, external].filter(Boolean).map((each) => each.class).join("/")}`;
  }

  basic(side) {
    const { tables, figures, sides } = this.family;
    const diameter = (symbol) => this.diameter + (tables.has(symbol) ? figures.read(symbol, this.place, []) : 0);
    const [major, pitch, minor] = sides[side].basic.map(diameter);
    return { major, pitch, minor };
  }

  figures(name) {
    const { classes, tables, figures } = this.family;
    return [...this.values(classes.get(name), [])].map(([symbol, value]) => ({
      symbol,
      value_um: value !== null && tables.get(symbol).isDiameter ? value + this.diameter : value,
      source: figures.source(symbol, this.place),
    }));
  }

  normalLength(remarks) {
    const { figures, lengthSymbols: [shortest, longest] } = this.family;
    return unlessUndefined(() => ({
      from_um: figures.read(shortest, this.place, remarks),
      to_um: figures.read(longest, this.place, remarks),
      source: figures.source(shortest, this.place),
    }));
  }

  fitNotes(limits) {
    const { fits, classes } = this.family;
    return fits ? [...fits.notes(this.diameter, limits.map((each) => classes.get(each.class)))] : [];
  }

  root(external, remarks) {
    return this.contour(this.family.rootSymbols, external, remarks);
  }

  profile(external, remarks) {
    return this.contour(this.family.profileSymbols, external, remarks);
  }

  contour(symbols, external, remarks) {
    const { classes, tables, figures } = this.family;
    const variables = variablesAt(this.place, remarks);
    if (external) {
      const wanted = classes.get(external.class);
      Object.assign(variables, {
        position: wanted.position,
        grade: wanted.pitchGrade,
        pitch_min: external.pitch_min_um / 1000,
        minor_min: external.minor_min_um / 1000,
        T2: (external.pitch_max_um - external.pitch_min_um) / 1000,
      });
    }
    const value = ([symbol, scale]) =>
      unlessUndefined(() =>
        tables.has(symbol) ? figures.read(symbol, this.place, remarks) : nearest(figures.formulas.exact(symbol, variables) * scale),
      );
    return Object.keys(symbols).length ? mapValues(symbols, value) : null;
  }

  stressArea() {
    const { figures, stressAreaSymbol } = this.family;
    return stressAreaSymbol && unlessUndefined(() => figures.formulas.rounded(stressAreaSymbol, variablesAt(this.place, [])));
  }
}
