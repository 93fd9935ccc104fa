import { autowire, Bean, Components, Configuration } from "beanwire";

export interface Currency {
  readonly sign: string;
}
export class Till {
  constructor(readonly currency: Currency) {}
}
export class Receipts {
  constructor(readonly currency: Currency) {}
}

@Configuration
@Components(Till)
export class ShopConfig {}

@Configuration
export class LocalConfig {
  @Bean sign() {
    const signOf = (currency: Currency) => currency.sign;
    return autowire(signOf);
  }
}
